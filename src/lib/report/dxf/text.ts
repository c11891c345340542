/** Characters in one TEXT entity. Escaped, they stay far below the format's 2049 a line. */
const LINE = 100;

function escapeCharacter(character: string): string {
	// A caret starts a control code, %% a symbol, %< a field, and a backslash a code point.
	if (character === '^') return '^ ';
	if (character === '%') return '%%%';
	return '\\U+005C';
}

/** One line of text that a CAD program shows as typed. The file is UTF-8. */
export function literalText(text: string): string {
	return text
		.toWellFormed()
		.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' ')
		.replace(/%{2,}|%(?=<)|[\\^]/g, (run) => [...run].map(escapeCharacter).join(''));
}

/** Breaks at spaces where it can. */
export function wrapText(text: string): string[] {
	const lines = new RegExp(`\\S.{0,${LINE - 1}}(?= |$)|\\S{1,${LINE}}`, 'gu');
	return text.replace(/\s+/g, ' ').match(lines) ?? [];
}
