// Words as pdfmake text: subscripts set, and nothing that the font lacks dropped.
import type { ContentText } from 'pdfmake/interfaces';
import type { MathRun } from '../../ets/calc/print-runs.ts';
import { textRuns } from '../../ets/calc/symbols.ts';
import type { Words } from '../model/document.ts';
import { FONT } from './style.ts';

/** What is used of the PDFKit document behind pdfmake. */
export interface PdfKit {
	provideFont(family: string, bold: boolean, italics: boolean): Face;
	provideImage(source: string): unknown;
}

interface Face {
	font: { hasGlyphForCodePoint(code: number): boolean };
	widthOfString(text: string, size: number): number;
}

/** pdfmake sets a subscript at 58 %, too small to read in a table; this makes it 75 %. */
const SCRIPT_BOOST = 1.3;
const UNUSUAL = /[^\n -~]/gu;
// pdfmake lays every line out from the left, which would reorder a right-to-left name.
const UNSETTABLE = /[\p{Cc}\p{Bidi_Control}\p{Script=Arabic}\p{Script=Hebrew}\p{Script=Nko}]/u;

export const plainText = (words: Words) => (typeof words === 'string' ? words : words.verbatim);

export class Typesetter {
	/** Whether a character had to be written as its code. */
	substituted = false;
	private readonly faces: readonly [normal: Face, bold: Face];
	private readonly names: RegExp | undefined;

	constructor(kit: PdfKit, names: readonly string[] = []) {
		this.faces = [kit.provideFont(FONT, false, false), kit.provideFont(FONT, true, false)];
		const patterns = names
			.filter((name) => name.includes('_'))
			.sort((a, b) => b.length - a.length)
			.map((name) => name.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
		this.names = patterns.length > 0 ? new RegExp(`(${patterns.join('|')})`) : undefined;
	}

	printable(text: string): string {
		const spaced = text.replace(/\r\n?/g, '\n').replaceAll('\t', ' ');
		return spaced.normalize('NFC').replace(UNUSUAL, (character) => {
			const code = character.codePointAt(0)!;
			const known = this.faces.every(({ font }) => font.hasGlyphForCodePoint(code));
			if (known && !UNSETTABLE.test(character)) return character;
			this.substituted = true;
			return `[U+${code.toString(16).toUpperCase().padStart(4, '0')}]`;
		});
	}

	/** Neighbours on one level are joined: pdfmake's time goes by the number of runs. */
	math(runs: readonly MathRun[], size: number): ContentText[] {
		const merged: MathRun[] = [];
		for (const run of runs) {
			const last = merged.at(-1);
			if (last && last.level === run.level) last.text += run.text;
			else merged.push({ ...run });
		}
		return merged.map(({ text, level }) => ({
			text: this.printable(text),
			...(level && { [level]: true, fontSize: size * SCRIPT_BOOST })
		}));
	}

	text(words: Words, size: number, style: Omit<ContentText, 'text'> = {}): ContentText {
		const runs = this.math(this.runs(words), size);
		const isPlain = runs.length <= 1 && !runs[0]?.sub;
		return { text: isPlain ? (runs[0]?.text ?? '') : runs, fontSize: size, ...style };
	}

	width(text: string, size: number, bold = false): number {
		return this.faces[bold ? 1 : 0].widthOfString(this.printable(text), size);
	}

	private runs(words: Words): MathRun[] {
		if (typeof words !== 'string') return [{ text: words.verbatim }];
		return (this.names ? words.split(this.names) : [words]).flatMap((part, index) =>
			index % 2 === 1
				? [{ text: part }]
				: textRuns(part).map(({ text, subscript }): MathRun =>
						subscript ? { text, level: 'sub' } : { text }
					)
		);
	}
}
