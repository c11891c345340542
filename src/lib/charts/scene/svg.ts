// The one mapping from marks to SVG, shared by the screen and by files.
import { textRuns } from '../../ets/calc/symbols.ts';
import { isTone, LIGHT_PALETTE, type Colour, type Tone } from './palette.ts';
import { rect, type Mark, type Point, type Scene, type Style, type Text } from './scene.ts';
import { FONT_SIZE, SUBSCRIPT, textBox } from './text-metrics.ts';

type Attributes = Record<string, string | number | undefined>;
type Paint = (tone: Tone) => string;

interface SvgElement {
	tag: 'path' | 'rect' | 'circle' | 'text';
	attributes: Attributes;
	spans?: { text: string; attributes: Attributes }[];
}

const round = (value: number) => Math.round(value * 100) / 100;
// d3's `line` would add all of d3-shape to the first page.
const polyline = (run: readonly Point[]) =>
	run.map(({ 0: x, 1: y }, at) => `${at === 0 ? 'M' : 'L'}${round(x)},${round(y)}`).join('');

function shapeElement(mark: Exclude<Mark, Text>, paint: Paint): SvgElement {
	const { fill, stroke, weight, dash, opacity, part }: Style = mark;
	const colour = (given: Colour) => (isTone(given) ? paint(given) : given);
	const style = {
		fill: fill ? colour(fill) : 'none',
		stroke: stroke && colour(stroke),
		'stroke-width': weight,
		'stroke-dasharray': dash?.join(' '),
		// Plain opacity draws into a layer of its own, which only an outline over a fill needs.
		[fill && stroke ? 'opacity' : fill ? 'fill-opacity' : 'stroke-opacity']: opacity,
		'data-part': part
	};
	if (mark.kind === 'path') {
		const d = mark.runs.map((run) => polyline(run) + (mark.closed ? 'Z' : '')).join('');
		return { tag: 'path', attributes: { d, ...style } };
	}
	if (mark.kind === 'circle') {
		const [cx, cy] = mark.centre.map(round);
		return { tag: 'circle', attributes: { cx, cy, r: round(mark.radius), ...style } };
	}
	const { left, top, right, bottom } = mark;
	const [x, y, width, height] = [left, top, right - left, bottom - top].map(round);
	return { tag: 'rect', attributes: { x, y, width, height, ...style } };
}

/** Subscripts move by `dy`: Firefox and PDF writers ignore `baseline-shift`. */
function textElement(mark: Text, paint: Paint): SvgElement {
	const { size = FONT_SIZE, tone = 'ink' } = mark;
	const [x, y] = mark.at.map(round);
	const drop = round(size * SUBSCRIPT.drop);
	return {
		tag: 'text',
		attributes: {
			x,
			y,
			fill: paint(tone),
			'font-size': size,
			'font-weight': mark.bold ? 600 : undefined,
			'text-anchor': mark.anchor,
			transform: mark.upright ? `rotate(-90 ${x} ${y})` : undefined
		},
		spans: textRuns(mark.text).map(({ text, subscript }, index) => ({
			text,
			attributes: subscript
				? { dy: drop, 'font-size': round(size * SUBSCRIPT.size) }
				: { dy: index > 0 ? -drop : undefined }
		}))
	};
}

/** Shapes lie under texts, and a text's plate lies between the two. */
export function layersOf(marks: readonly Mark[]): Mark[][] {
	const texts = marks.filter((mark) => mark.kind === 'text');
	const plates = texts.flatMap((mark) => (mark.plate ? [rect(textBox(mark, 3), mark.plate)] : []));
	return [marks.filter((mark) => mark.kind !== 'text'), plates, texts];
}

export function svgElement(mark: Mark, paint: Paint): SvgElement {
	return mark.kind === 'text' ? textElement(mark, paint) : shapeElement(mark, paint);
}

const NOT_IN_XML = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

function escape(content: string): string {
	return content.replace(NOT_IN_XML, '').replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

function markup(tag: string, attributes: Attributes, inner = ''): string {
	const written = Object.entries(attributes)
		.filter(([, value]) => value !== undefined)
		.map(([name, value]) => ` ${name}="${escape(String(value))}"`);
	return `<${tag}${written.join('')}>${inner}</${tag}>`;
}

/** A standalone SVG document in the light palette. */
export function sceneToSvg(scene: Scene): string {
	const { width, height } = scene;
	const marks = layersOf([...(scene.backdrop?.() ?? []), ...scene.marks]).flat();
	const body = marks.map((mark) => {
		const { tag, attributes, spans } = svgElement(mark, (tone) => LIGHT_PALETTE[tone]);
		const inner = spans?.map((span) => markup('tspan', span.attributes, escape(span.text)));
		return markup(tag, attributes, inner?.join(''));
	});
	const root = {
		xmlns: 'http://www.w3.org/2000/svg',
		width,
		height,
		viewBox: `0 0 ${width} ${height}`,
		'font-family': 'Inter, Helvetica, Arial, sans-serif',
		'stroke-linejoin': 'round'
	};
	const title = markup('title', {}, escape(scene.description));
	const paper = markup('rect', { width, height, fill: LIGHT_PALETTE.surface });
	return markup('svg', root, [title, paper, ...body].join('\n'));
}
