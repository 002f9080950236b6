// @ts-check
"use strict";

/**
 * @typedef {object} LcdScreen
 * @property {number[][][]} rows The eight rows of dots of each cell. Bit 4 is the leftmost dot.
 * @property {string} text
 * @property {string} light The class that gives the colours.
 * @property {number[] | null} [color] The red, green and blue of a backlight that has them.
 *
 * @typedef {{word: string, label: string, keys: string[]}} PanelButton
 *
 * @typedef {object} PanelView What an engine gives the panel to show.
 * @property {LcdScreen} [screen]
 * @property {PanelButton[]} buttons
 * @property {string} says A warning or an error.
 * @property {boolean} canUndo
 * @property {string} [hint]
 * @property {number} [ms] The application's clock.
 */

/** Draws a screen as dots.rs does, but as one path. @type {(svg: Element, screen: LcdScreen) => void} */
function drawGlass(svg, { rows, text, light, color }) {
    const [COLUMN_PITCH, ROW_PITCH, MARGIN] = [6, 9, 3];
    const [width, height] = [rows[0].length * COLUMN_PITCH - 1, rows.length * ROW_PITCH - 1];
    let path = "";
    for (const [row, cells] of rows.entries()) {
        for (const [col, cell] of cells.entries()) {
            for (const [y, dots] of cell.entries()) {
                for (const run of dots.toString(2).padStart(5, "0").matchAll(/1+/g)) {
                    path += `M${col * COLUMN_PITCH + run.index} ${row * ROW_PITCH + y}h${run[0].length}`;
                }
            }
        }
    }
    const [unlit, lit] = svg.children;
    const isColored = color && light === "lit";
    /** @type {[Element, string, string][]} */
    const attributes = [
        [svg, "viewBox", `-${MARGIN} -${MARGIN} ${width + 2 * MARGIN} ${height + 2 * MARGIN}`],
        [svg, "class", `lcd ${isColored ? "colored" : light}`],
        [svg, "style", isColored ? `--light: rgb(${color.join(" ")})` : ""],
        [svg, "aria-label", text],
        [unlit, "width", `${width}`],
        [unlit, "height", `${height}`],
        [lit, "d", path],
    ];
    for (const [element, name, value] of attributes) {
        if (element.getAttribute(name) !== value) element.setAttribute(name, value);
    }
}
