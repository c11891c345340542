// A workbook's zip container. fflate's own unzip checks neither sizes nor checksums.
import { Inflate } from 'fflate';
import { MAX_UNPACKED_BYTES, MEGABYTE } from '../files/reading.ts';

/** A fault whose message is for the user. Any other error means a damaged file. */
export class WorkbookFault extends Error {}

export const ENCRYPTED = 'The file is encrypted. Save it again as .xlsx without a password.';

interface Entry {
	encrypted: boolean;
	method: number;
	checksum: number;
	size: number;
	packedSize: number;
	offset: number;
}

const END_OF_DIRECTORY = 0x06054b50;
const DIRECTORY_ENTRY = 0x02014b50;
/** Stands for a value that is given in a 64-bit record. */
const WIDE = 0xffffffff;
const STORED = 0;
/** Deflate expands at most 1032 times, so a false size is noticed within 17 MB. */
const CHUNK_BYTES = 16_384;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, crc) => {
	for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
	return crc;
});

function crc32(bytes: Uint8Array): number {
	let crc = -1;
	for (let at = 0; at < bytes.length; at++)
		crc = CRC_TABLE[(crc ^ bytes[at]!) & 255]! ^ (crc >>> 8);
	return ~crc >>> 0;
}

/** The entries by their names in lower case (PKWARE APPNOTE, 4.3). */
function readDirectory(bytes: Uint8Array, view: DataView): Map<string, Entry> {
	const u16 = (at: number) => view.getUint16(at, true);
	const u32 = (at: number) => view.getUint32(at, true);
	const u64 = (at: number) => Number(view.getBigUint64(at, true));

	let end = bytes.length - 22;
	while (u32(end) !== END_OF_DIRECTORY) end--;
	const entries = new Map<string, Entry>();
	let at = u32(end + 16) === WIDE ? u64(u64(end - 12) + 48) : u32(end + 16);
	while (u32(at) === DIRECTORY_ENTRY) {
		const extras = at + 46 + u16(at + 28);
		let wide = extras;
		const next = (value: number) => {
			if (value !== WIDE) return value;
			if (wide === extras) {
				while (u16(wide) !== 1) wide += 4 + u16(wide + 2);
				wide += 4;
			}
			return u64((wide += 8) - 8);
		};
		const name = new TextDecoder().decode(bytes.subarray(at + 46, extras));
		entries.set(name.replaceAll('\\', '/').toLowerCase(), {
			encrypted: (u16(at + 8) & 1) === 1,
			method: u16(at + 10),
			checksum: u32(at + 16),
			size: next(u32(at + 24)),
			packedSize: next(u32(at + 20)),
			offset: next(u32(at + 42))
		});
		at = extras + u16(at + 30) + u16(at + 32);
	}
	return entries;
}

/** Throws as soon as the data outgrows `size`. */
function inflate(packed: Uint8Array, size: number): Uint8Array {
	const data = new Uint8Array(size);
	let filled = 0;
	const stream = new Inflate((chunk) => {
		data.set(chunk, filled);
		filled += chunk.length;
	});
	for (let at = 0; at < packed.length; at += CHUNK_BYTES)
		stream.push(packed.subarray(at, at + CHUNK_BYTES), at + CHUNK_BYTES >= packed.length);
	return data;
}

export interface Archive {
	has(name: string): boolean;
	text(name: string): string;
}

export function openZip(bytes: Uint8Array): Archive {
	const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
	const entries = readDirectory(bytes, view);
	const refuseAbove = (size: number) => {
		if (size > MAX_UNPACKED_BYTES)
			throw new WorkbookFault(
				`The workbook unpacks to more than ${MAX_UNPACKED_BYTES / MEGABYTE} MB. Split it into parts.`
			);
	};
	refuseAbove([...entries.values()].reduce((sum, { size }) => sum + size, 0));
	// Counted again, since many sheets can name one entry.
	let unpacked = 0;

	return {
		has: (name) => entries.has(name.toLowerCase()),
		text(name) {
			const entry = entries.get(name.toLowerCase());
			if (!entry) throw new Error(`${name} is missing`);
			if (entry.encrypted) throw new WorkbookFault(ENCRYPTED);
			const { offset, size, packedSize } = entry;
			refuseAbove((unpacked += Math.max(size, packedSize)));
			const start =
				offset + 30 + view.getUint16(offset + 26, true) + view.getUint16(offset + 28, true);
			const packed = bytes.subarray(start, start + packedSize);
			const data = entry.method === STORED ? packed : inflate(packed, size);
			if (crc32(data) !== entry.checksum) throw new Error(`${name} fails its checksum`);
			const encoding = data[0] === 0xff ? 'utf-16le' : data[0] === 0xfe ? 'utf-16be' : 'utf-8';
			return new TextDecoder(encoding).decode(data);
		}
	};
}
