import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArguments, UsageError, DEFAULT_PORT } from './arguments.ts';
import { staticFiles } from './static-files.ts';

const HOST = '127.0.0.1';
const HIGHEST_PORT = 65535;
const PORT_FAULTS: Record<string, string> = {
	EADDRINUSE: 'is already in use',
	EACCES: 'is not open to this user'
};

function parsePort(text: string): number {
	if (/^\d+$/.test(text) && Number(text) <= HIGHEST_PORT) return Number(text);
	throw new UsageError(
		`--port must be a whole number from 0 to ${HIGHEST_PORT}, not ${JSON.stringify(text)}.`
	);
}

export async function serveApp(folder: string, port: number): Promise<Server> {
	if (!existsSync(join(folder, 'index.html'))) {
		throw new UsageError(`There is no built app in ${folder}. Run "npm run build" first.`);
	}
	const server = createServer(await staticFiles(folder));
	try {
		await once(server.listen(port, HOST), 'listening');
	} catch (error) {
		const fault = PORT_FAULTS[(error as NodeJS.ErrnoException).code ?? ''];
		if (!fault) throw error;
		throw new UsageError(
			`Port ${port} ${fault}. Choose another with --port N (npm start -- --port N).`
		);
	}
	return server;
}

export async function run(args: string[]): Promise<number> {
	const { values } = parseArguments({ args, options: { port: { type: 'string' } } });
	const port = values.port === undefined ? DEFAULT_PORT : parsePort(values.port);
	// Relative to the bundle in dist/.
	const server = await serveApp(fileURLToPath(new URL('../build', import.meta.url)), port);
	const address = server.address() as AddressInfo;
	console.log(`Bondline is at http://${HOST}:${address.port}/ (Ctrl+C stops it)`);
	await once(server, 'close');
	return 0;
}
