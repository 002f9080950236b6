// The panel's engine for a map with no WebAssembly module. It walks the recorded screen graphs.

/**
 * A node is a list of numbers: its screen, its item, its depth in the menu, and 1 during an edit. Four
 * more follow for each key: the button, and a landing. A landing is the screen that really showed, the
 * node from which the recording goes on (counted from 1, or 0 for none), and what that node lacks: a `LOST_` value.
 *
 * @typedef {object} RecordingData
 * @property {number[][]} glyphs
 * @property {{text: string, glyphs: number[]}[]} rows
 * @property {{light: string, rows: number[]}[]} screens
 * @property {{buttons: PanelButton[], controls: number, nodes: number[][]}[]} graphs One for each
 *     column. The first `controls` buttons always show, and the others only where they are recorded.
 *
 * @typedef {{screen: number, node: number, lost: number}} Landing
 */

const [LOST_NOTHING, LOST_DRAFT, LOST_CHANGE] = [0, 1, 2];
const ENDS = "The recording ends here. Undo, or start again.";
const NO_KEY = "The recording ends here for that key. Try another.";
const DIFFERS =
    "The recording goes on without a change that you made, so the appliance would now show something else. " +
    "Undo, or start again.";

class Engine {
    /** @param {RecordingData} data */
    constructor(data) {
        this.data = data;
        this.graph = data.graphs[0];
        /** Each step since the start. The last is what shows. @type {Landing[]} */
        this.steps = [];
        this.lacksKey = false;
    }

    /** @param {DOMStringMap} from The `data-` attributes of a picture or of a starting state. */
    start({ column, landing = "" }) {
        const [screen, node, lost] = landing.split(" ").map(Number);
        this.graph = this.data.graphs[Number(column)];
        this.steps = [{ screen, node, lost }];
        this.lacksKey = false;
    }

    /** @param {string} word */
    press(word) {
        const next = this.edge(this.graph.buttons.findIndex((button) => button.word === word));
        this.lacksKey = !next;
        if (!next) return;
        let { lost } = this.now();
        if (lost === LOST_DRAFT && !this.node(next).isEditing) {
            lost = ["enter", "right"].includes(word) ? LOST_CHANGE : LOST_NOTHING;
        }
        this.steps.push({ ...this.asItWasLeft(next), lost: Math.max(lost, next.lost) });
    }

    undo() {
        this.steps.pop();
        this.lacksKey = false;
    }

    /** @returns {PanelView} */
    view() {
        const { screen, node, lost } = this.now();
        const { light, rows: numbers } = this.data.screens[screen];
        const rows = numbers.map((number) => this.data.rows[number]);
        const notices = [node === 0 ? ENDS : this.lacksKey && NO_KEY, lost !== LOST_NOTHING && node > 0 && DIFFERS];
        return {
            screen: {
                rows: rows.map(({ glyphs }) => glyphs.map((glyph) => this.data.glyphs[glyph])),
                text: rows.map(({ text }) => text).join("\n"),
                light,
            },
            buttons: this.graph.buttons.filter((_, index) => index < this.graph.controls || this.edge(index)),
            says: notices.filter(Boolean).join(" "),
            canUndo: this.steps.length > 1,
        };
    }

    /** @returns {Landing} */
    now() {
        return this.steps[this.steps.length - 1];
    }

    /**
     * @param {Landing} landing
     * @returns {{screen: number, item: number, depth: number, isEditing: number, edges: number[]}}
     */
    node(landing) {
        const [screen, item, depth, isEditing, ...edges] = this.graph.nodes[landing.node - 1] ?? [];
        return { screen, item, depth, isEditing, edges };
    }

    /**
     * @param {number} button
     * @returns {Landing | undefined}
     */
    edge(button) {
        const { edges } = this.node(this.now());
        for (let at = 0; at < edges.length; at += 4) {
            if (edges[at] === button) return { screen: edges[at + 1], node: edges[at + 2], lost: edges[at + 3] };
        }
    }

    /**
     * A submenu is recorded once, but leaving it must show the page above as the user had scrolled it.
     * @param {Landing} next
     * @returns {Landing}
     */
    asItWasLeft(next) {
        const { screen, item, depth } = this.node(next);
        const goesUp = depth > 0 && depth < this.node(this.now()).depth && screen === next.screen;
        const before = goesUp && this.steps.findLast((step) => this.node(step).item === item);
        return before ? { ...next, node: before.node, screen: this.node(before).screen } : next;
    }
}
