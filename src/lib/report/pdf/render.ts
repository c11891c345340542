// Draws a document as an A4 PDF, in Node or in a browser.
import pdfMake from 'pdfmake/build/pdfmake.js';
import type { Block, ReportDocument } from '../model/document.ts';
import { blocksContent } from './blocks.ts';
import { checkLogo } from './logo.ts';
import { footer, SOFTWARE, titleBlock } from './page-frame.ts';
import { COLOURS, FONT, MARGIN, SIZE } from './style.ts';
import { Typesetter, type PdfKit } from './typesetter.ts';
import { unshaped } from './unshaped-font.ts';

/** TrueType files. */
export interface Fonts {
	normal: Uint8Array;
	bold: Uint8Array;
}

/** What pdfmake's published types leave out. */
interface Internals {
	sharedVirtualfs: { writeFileSync(name: string, content: Uint8Array): void };
	localAccessPolicy: (path: string) => boolean;
}

const SUBSTITUTION_NOTE: Block = {
	kind: 'paragraph',
	tone: 'warn',
	text: 'A character that this document cannot print is given by its Unicode number, in the form [U+…].'
};

function prepare({ normal, bold }: Fonts): void {
	const internals = pdfMake as unknown as Internals;
	internals.sharedVirtualfs.writeFileSync('normal.ttf', unshaped(normal));
	internals.sharedVirtualfs.writeFileSync('bold.ttf', unshaped(bold));
	internals.localAccessPolicy = () => false;
	pdfMake.setUrlAccessPolicy(() => false);
	pdfMake.setFonts({ [FONT]: { normal: 'normal.ttf', bold: 'bold.ttf' } });
}

export async function renderPdf(document: ReportDocument, fonts: Fonts): Promise<Uint8Array> {
	prepare(fonts);
	const { logo, project, author } = document.letterhead;
	const defaultStyle = { font: FONT, fontSize: SIZE.body, color: COLOURS.ink, lineHeight: 1.1 };
	// An empty document lends its fonts for measuring, and tries the logo.
	const blank = pdfMake.createPdf({ content: [], defaultStyle });
	const kit = (await blank.getStream()) as unknown as PdfKit;
	if (logo) checkLogo(logo, kit);

	const type = new Typesetter(kit, document.names);
	const header = titleBlock(document, type);
	const content = blocksContent(document.blocks, type);
	if (type.substituted) content.push(...blocksContent([SUBSTITUTION_NOTE], type));
	const pdf = pdfMake.createPdf({
		info: {
			title: [project, document.title].filter(Boolean).join(': '),
			author: author ?? '',
			creator: SOFTWARE
		},
		language: 'en-GB',
		pageSize: 'A4',
		pageMargins: [MARGIN.left, MARGIN.top, MARGIN.right, MARGIN.bottom],
		images: logo ? { logo } : {},
		defaultStyle,
		header,
		footer,
		content
	});
	return new Uint8Array(await pdf.getBuffer());
}
