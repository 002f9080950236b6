// The panel's engine that runs the application itself, as a WebAssembly module. The other end of these
// requests is the simulator's web/server.rs, and lcdtui-wasm carries them.

/** @typedef {{screen?: LcdScreen, ms?: number, buttons?: PanelButton[], hint?: string, error?: string}} Reply */

/** Undo keeps a copy of the module's memory from before each key, of about a megabyte. */
const MOST_UNDOS = 30;
/** After a longer gap, as when the page was hidden or cannot keep up, time is not made up for. */
const LONGEST_GAP_MS = 500;
/** Thrown out of `main` to suspend it. */
const SUSPENDED = Symbol();

class Engine {
    /** @param {{wasm: string, flags: string[]}} data */
    constructor({ wasm, flags }) {
        this.wasm = wasm;
        this.flags = flags;
        /** @type {WebAssembly.Module | undefined} */
        this.module = undefined;
        /** @type {{memory: WebAssembly.Memory, main: Function, lcdtui_serve: Function}} */
        this.exports;
        this.request = new Uint8Array();
        /** The last reply. An error leaves the screen before it. @type {Reply} */
        this.state = {};
        /** @type {{memory: Uint8Array, state: Reply}[]} */
        this.undos = [];
        this.isPaused = false;
        this.speed = 1;
        /** The real time up to which the application has run. */
        this.ranUntilMs = 0;
    }

    /** @param {DOMStringMap} from The `data-` attributes of a picture or of a starting state. */
    start({ column, keys }) {
        this.state = {};
        this.undos = [];
        this.guard(() => this.runMain());
        this.ask({ start: keys, column: column && Number(column), flags: this.flags });
        this.ranUntilMs = performance.now();
    }

    /** @param {string} word */
    press(word) {
        this.tick();
        if (this.state.error) return;
        this.undos.push({ memory: this.memory().slice(), state: this.state });
        if (this.undos.length > MOST_UNDOS) this.undos.shift();
        this.ask(this.isPaused ? { play: word } : { send: word });
    }

    /** Lets the application catch up with real time. */
    tick() {
        const gapMs = Math.floor(performance.now() - this.ranUntilMs);
        this.ranUntilMs += gapMs;
        if (!this.isPaused && gapMs > 0) this.ask({ play: `wait:${Math.min(gapMs, LONGEST_GAP_MS) * this.speed}ms` });
    }

    undo() {
        const before = this.undos.pop();
        if (!before) return;
        this.memory().fill(0).set(before.memory);
        this.state = before.state;
    }

    /** @returns {PanelView} */
    view() {
        const { error = "", buttons = [], ...rest } = this.state;
        return { ...rest, buttons, says: error, canUndo: this.undos.length > 0 };
    }

    /** Runs `main` in a new instance, until it reaches `Simulator::run` and suspends itself. */
    runMain() {
        this.module ??= new WebAssembly.Module(Uint8Array.from(atob(this.wasm), (it) => it.charCodeAt(0)));
        /** @type {(at: number, length: number) => string} */
        const text = (at, length) => new TextDecoder().decode(this.memory().subarray(at, at + length));
        /** @type {Record<string, (at: number, length: number) => void>} */
        const lcdtui = {
            suspend: () => {
                throw SUSPENDED;
            },
            read_request: (at) => this.memory().set(this.request, at),
            reply: (at, length) => (this.state = { ...this.state, ...JSON.parse(text(at, length)) }),
            panicked: (at, length) => (this.state = { ...this.state, error: `The application ${text(at, length)}` }),
        };
        this.exports = /** @type {any} */ (new WebAssembly.Instance(this.module, { lcdtui }).exports);
        this.exports.main(0, 0);
        throw new Error("its main ended without calling Simulator::run");
    }

    /** @param {object} request */
    ask(request) {
        if (this.state.error) return;
        this.request = new TextEncoder().encode(JSON.stringify(request));
        this.guard(() => this.exports.lcdtui_serve(this.request.length));
    }

    /** Turns an exception into a message. A panic has already left a better one. @param {() => void} call */
    guard(call) {
        try {
            call();
        } catch (thrown) {
            if (thrown !== SUSPENDED) this.state = { error: `The application cannot run: ${thrown}`, ...this.state };
        }
    }

    /** @returns {Uint8Array} */
    memory() {
        return new Uint8Array(this.exports.memory.buffer);
    }
}
