import { afterPaint, afterPause } from './after-paint.ts';

/** Whether an element is on screen, and so how soon it must follow an input. */
export class InView {
	current = $state(true);

	/** The element's attachment. */
	readonly watch = (element: Element) => {
		const observer = new IntersectionObserver(
			(seen) => (this.current = seen.at(-1)!.isIntersecting)
		);
		observer.observe(element);
		return () => observer.disconnect();
	};

	/** For an effect, which then runs again when the element comes into view. */
	schedule(update: () => void): () => void {
		return this.current ? afterPaint(update) : afterPause(update);
	}
}
