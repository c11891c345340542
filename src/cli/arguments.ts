import { parseArgs, type ParseArgsConfig } from 'node:util';

/** Bad input or usage: the message is printed without a stack, and the exit code is 2. */
export class UsageError extends Error {}

/** Node's strict `parseArgs`, with its complaints as usage errors. */
export function parseArguments<Config extends ParseArgsConfig>(config: Config) {
	try {
		return parseArgs(config);
	} catch (error) {
		const { code, message } = error as NodeJS.ErrnoException;
		if (!code?.startsWith('ERR_PARSE_ARGS')) throw error;
		throw new UsageError(`${message}\nRun "bondline --help" for the usage.`);
	}
}

export const DEFAULT_PORT = 4173;
