// The panel: its display, its buttons and its keyboard. The `Engine` is that of live.js or recording.js.

const TICK_MS = 50;
/** The buttons that have a place of their own in the grid. */
const AREAS = ["ccw", "cw", "up", "down", "left", "right", "enter", "back", "hold"];
/** A knob takes the places of Left and Right, if both are free. @type {Record<string, string>} */
const KNOB_AREAS = { ccw: "left", cw: "right" };
/** @type {Record<string, string>} */
const KEY_NAMES = { ArrowUp: "↑", ArrowDown: "↓", ArrowLeft: "←", ArrowRight: "→", Escape: "Esc" };

const OTHER_BUILD =
    "This is not the screen that the map has for these keys. The application in this page may be another " +
    "build than the one that was mapped.";

/** @type {(selector: string) => any} */
const find = (selector) => document.querySelector(selector);
/** @type {HTMLElement} */
const panel = find("#panel");
/** @type {HTMLSelectElement} */
const starts = find("#starts");
const engine = new Engine(JSON.parse(find("#data").textContent));
const isLive = "tick" in engine;
/** @type {PanelButton[]} */
let shownButtons = [];
/** Whether the application started with another screen than the picture that it was started from. */
let isOtherBuild = false;

/** Changes nothing if the text is the same, since a screen reader would read it again. */
function setText(/** @type {string} */ selector, /** @type {string} */ text) {
    if (find(selector).textContent !== text) find(selector).textContent = text;
}

function show() {
    const { screen, buttons, says, canUndo, hint = "", ms } = engine.view();
    if (screen) drawGlass(find("#panel .lcd"), screen);
    if (JSON.stringify(buttons) !== JSON.stringify(shownButtons)) showButtons(buttons);
    setText("#says", says || (isOtherBuild ? OTHER_BUILD : ""));
    setText("#hint", hint);
    // A button that is really disabled would drop the keyboard's focus.
    find("#undo").setAttribute("aria-disabled", !canUndo);
    if (ms !== undefined) {
        setText("#clock", Math.floor(ms / 3_600_000) + new Date(ms).toISOString().slice(13, 19));
    }
}

/** @type {(buttons: PanelButton[]) => void} */
function showButtons(buttons) {
    const hadFocus = document.activeElement?.closest(".buttons, .events");
    const areSidesFree = buttons.every(({ word }) => word !== "left" && word !== "right");
    find(".buttons").replaceChildren();
    find(".events").replaceChildren();
    for (const { word, label } of buttons) {
        const button = Object.assign(document.createElement("button"), { title: word, textContent: label });
        const area = (areSidesFree && KNOB_AREAS[word]) || (AREAS.includes(word) && word);
        if (area) button.style.gridArea = area;
        button.onclick = () => press(word);
        find(area ? ".buttons" : ".events").append(button);
    }
    const help = buttons.flatMap(({ label, keys: [key] }) => {
        const name = key?.replace(/Arrow\w+|Escape/, (it) => KEY_NAMES[it]);
        return !name ? [] : name === label ? [name] : [`${name} for ${label}`];
    });
    setText("#keyboard", `Keyboard: ${help.join(", ")}.`);
    shownButtons = buttons;
    if (hadFocus) takeKeyboard();
}

/** @type {(word: string) => void} */
function press(word) {
    engine.press(word);
    show();
}

/** @type {(from: DOMStringMap) => void} */
function start(from) {
    engine.start(from);
    // The list shows the column and the starting state that the keys begin in.
    const options = Array.from(starts.options).filter(({ dataset }) => dataset.column === from.column);
    const option = options.find(({ dataset }) => dataset.keys === from.keys?.split(" ")[0]) ?? options[0];
    option.selected = true;
    const picture = pictures().find(({ dataset }) => dataset.column === from.column && dataset.keys === from.keys);
    const mapped = picture?.querySelector(".lcd")?.getAttribute("aria-label");
    isOtherBuild = isLive && picture !== undefined && mapped !== engine.view().screen?.text;
    show();
}

function restart() {
    start(starts.selectedOptions[0].dataset);
}

function takeKeyboard() {
    panel.focus({ preventScroll: true });
}

/** Whether Enter or Space has pressed a link or a button. The focus then stays where the user put it. */
const isByKeyboard = (/** @type {MouseEvent} */ click) => click.isTrusted && click.detail === 0;

/** @type {(event: KeyboardEvent) => void} */
function onKey(event) {
    const { key, target } = event;
    const isInField = target instanceof HTMLSelectElement || target instanceof HTMLInputElement;
    const pressesButton = target !== panel && ["Enter", " "].includes(key);
    if (isInField || pressesButton || event.ctrlKey || event.metaKey || event.altKey) return;
    const withKey = (/** @type {string} */ name) => shownButtons.findLast(({ keys }) => keys.includes(name))?.word;
    const typed = isLive && /^[0-9]$/.test(key) ? `type:${key}` : undefined;
    const word = (event.shiftKey && withKey(`Shift+${key}`)) || withKey(key) || typed;
    if (!word) return;
    event.preventDefault();
    press(word);
}

/** The mouse wheel over the display turns a knob. @type {(event: WheelEvent) => void} */
function onWheel(event) {
    const word = event.deltaY > 0 ? "cw" : "ccw";
    if (event.deltaY === 0 || !shownButtons.some((button) => button.word === word)) return;
    event.preventDefault();
    press(word);
}

/** @type {(click: MouseEvent) => void} */
function onLink(click) {
    const link = /** @type {Element} */ (click.target).closest("a");
    if (link?.dataset.column) {
        click.preventDefault();
        start(link.dataset);
        // Where the panel is not beside the pictures, go to it, and let Back return to this one.
        if (getComputedStyle(find("aside")).position !== "sticky") {
            history.replaceState({ picture: pictures().indexOf(link) }, "");
            history.pushState(null, "", "#panel");
            panel.scrollIntoView();
        }
        find("aside").scrollTop = 0;
        takeKeyboard();
    } else if (link?.closest("nav") && !isByKeyboard(click)) {
        click.preventDefault();
        location.hash = link.hash;
        takeKeyboard();
    }
}

/** @returns {HTMLElement[]} */
function pictures() {
    return Array.from(document.querySelectorAll("figure a"));
}

/** @type {(event: PopStateEvent) => void} */
function onBack({ state }) {
    pictures()[state?.picture]?.focus();
}

function setUpTimeAndTyping() {
    setInterval(() => {
        engine.tick();
        show();
    }, TICK_MS);
    find("#pause").onclick = () => {
        engine.tick();
        engine.isPaused = !engine.isPaused;
        setText("#pause", engine.isPaused ? "Run" : "Pause");
    };
    // A browser may restore the choice from before a reload.
    engine.speed = Number(find("#speed").value);
    find("#speed").onchange = () => {
        engine.speed = Number(find("#speed").value);
        takeKeyboard();
    };
    /** @type {HTMLInputElement} */
    const typing = find("#typing");
    typing.oninput = () => {
        for (const [character] of typing.value.matchAll(/[ -~]/g)) press(character === " " ? "space" : `type:${character}`);
        typing.value = "";
    };
    typing.onkeydown = ({ key }) => {
        if (key === "Enter" || key === "Backspace") press(key.toLowerCase());
        if (key === "Escape") takeKeyboard();
    };
}

if (starts.options.length > 0) {
    starts.hidden = starts.options.length === 1;
    starts.onchange = () => {
        restart();
        takeKeyboard();
    };
    find("#restart").onclick = restart;
    find("#undo").onclick = () => {
        if (engine.view().canUndo) engine.undo();
        show();
    };
    // After a click of the mouse, Enter belongs to the appliance again, and not to that button.
    panel.onclick = (click) => {
        if (!isByKeyboard(click) && !(/** @type {Element} */ (click.target).closest("select, input"))) takeKeyboard();
    };
    panel.onkeydown = onKey;
    find("#panel .lcd").addEventListener("wheel", onWheel, { passive: false });
    document.onclick = onLink;
    window.onpopstate = onBack;
    if (isLive) setUpTimeAndTyping();
    panel.hidden = false;
    restart();
    takeKeyboard();
}
