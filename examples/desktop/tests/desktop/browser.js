// What a test can do in a page. It goes through the elements, as a user does.

/** @type {string[]} */
const logged = [];
/** @type {(value: unknown) => void} */
const log = (value) => void logged.push(String(value));
/** @type {(selector: string) => any} */
const one = (selector) => document.querySelector(selector);

/** @type {(word: string) => void} */
const click = (word) => one(`#panel button[title="${word}"]`).click();
/** Presses keys wherever the focus is. @type {(names: string) => void} */
const keys = (names) => {
    for (const key of names.split(" ")) {
        document.activeElement.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
    }
};
/** @type {(selector: string, index: number) => void} */
const choose = (selector, index) => {
    one(selector).focus();
    one(selector).selectedIndex = index;
    one(selector).dispatchEvent(new Event("change"));
};

/** @type {() => string} */
const says = () => one("#says").textContent;
/** The rows of a picture, and whether it is dark. @type {(svg?: Element) => string} */
const text = (svg = one("#panel svg")) => svg.getAttribute("aria-label") + (svg.matches(".dark") ? "\ndark" : "");
/** @type {(index: number) => string} */
const row = (index) => text().split("\n")[index];

/** The eight rows of dots of each cell, read from a picture's paths. @type {(svg?: Element) => number[]} */
const dots = (svg = one("#panel svg")) => {
    const [unlit, ...parts] = svg.children;
    const cols = (Number(unlit.getAttribute("width")) + 1) / 6;
    const cells = Array(((cols * (Number(unlit.getAttribute("height")) + 1)) / 9) * 8).fill(0);
    for (const part of parts) {
        const path = part.matches("use") ? one(part.getAttribute("href")) : part;
        for (const run of path.getAttribute("d").matchAll(/M(\d+) (\d+)h(\d+)/g)) {
            const [left, y, length] = [+run[1], +run[2] + Number(part.getAttribute("y")), +run[3]];
            const cell = Math.floor(y / 9) * cols + Math.floor(left / 6);
            for (let x = left; x < left + length; x++) cells[cell * 8 + (y % 9)] |= 16 >> x % 6;
        }
    }
    return cells;
};

/** The nodes below one, with the shadow root and the copy that each `<use>` has. @type {(node: Node) => number} */
const countNodes = (node) => {
    const copied = node instanceof SVGUseElement ? 1 + countNodes(one(node.href.baseVal)) : 0;
    return Array.from(node.childNodes).reduce((sum, child) => sum + countNodes(child), 1 + copied);
};

/** @type {(statements: () => void) => void} */
const report = (statements) => {
    try {
        statements();
    } catch (error) {
        log(error);
    }
    const pre = Object.assign(document.createElement("pre"), { id: "log", textContent: logged.join("\x1E") });
    document.body.append(pre);
};
