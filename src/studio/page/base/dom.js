// Building elements. Strings only ever become text or the values of attributes, never markup.

/** @typedef {Record<string, string | number | boolean | undefined>} Attributes */
/** @typedef {Element | string | false | null | undefined} Child */

/**
 * @param {Element} element
 * @param {Attributes} attributes false and undefined remove one
 */
export function setAttributes(element, attributes) {
    for (const [name, value] of Object.entries(attributes)) {
        const isState = name.startsWith("aria-") && value !== undefined;
        if (!isState && (value === false || value === undefined)) {
            element.removeAttribute(name);
            continue;
        }
        const text = !isState && value === true ? "" : String(value);
        if (element.getAttribute(name) !== text) {
            element.setAttribute(name, text);
        }
    }
}

/**
 * @param {Element} element
 * @param {string} text
 */
export function setText(element, text) {
    if (element.textContent !== text) {
        element.textContent = text;
    }
}

/**
 * @param {Element} element
 * @param {Child[]} children
 */
export function fill(element, ...children) {
    element.replaceChildren(.../** @type {(Element | string)[]} */ (children.filter(Boolean)));
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
export function html(tag, attributes = {}, ...children) {
    const element = document.createElement(tag);
    setAttributes(element, attributes);
    fill(element, ...children);
    return element;
}

/**
 * @template {keyof SVGElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
export function svg(tag, attributes = {}, ...children) {
    const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
    setAttributes(element, attributes);
    fill(element, ...children);
    return element;
}

let ids = 0;

export function uniqueId() {
    return `id${++ids}`;
}

/**
 * Gives the focus to an element that is or holds a control, when what had it is gone.
 * @param {Element | null} element
 */
export function focusWithin(element) {
    const controls =
        "input:enabled:not([type=range], [type=color]), textarea, select, summary, button:enabled";
    const control = element?.matches(controls) ? element : element?.querySelector(controls);
    if (control instanceof HTMLElement) {
        control.focus({ preventScroll: true });
    }
}

/**
 * @template Item
 * @typedef {{element: Element, update(item: Item): void}} View
 */

/**
 * Keeps a container's children in step with a list. An item whose key stays keeps its element, and so the focus.
 * @template Item
 * @param {Element} container
 * @param {(item: Item) => string} keyOf
 * @param {(item: Item) => View<Item>} create
 * @returns {(items: Item[]) => void}
 */
export function keyedList(container, keyOf, create) {
    /** @type {Map<string, View<Item>>} */
    let views = new Map();
    return (items) => {
        const earlier = views;
        views = new Map(items.map((item) => [keyOf(item), earlier.get(keyOf(item)) ?? create(item)]));
        const focused = [...container.children].findIndex((child) => child.contains(document.activeElement));
        earlier.forEach((view, key) => views.has(key) || view.element.remove());
        let next = container.firstElementChild;
        for (const item of items) {
            const view = /** @type {View<Item>} */ (views.get(keyOf(item)));
            if (view.element === next) {
                next = next.nextElementSibling;
            } else {
                container.insertBefore(view.element, next);
            }
            view.update(item);
        }
        if (focused >= 0 && !container.contains(document.activeElement)) {
            focusWithin(container.children[focused] ?? container.lastElementChild);
        }
    };
}

/**
 * Whether keys that are pressed there are meant as text.
 * @param {EventTarget | null} target
 */
export function takesText(target) {
    return (
        target instanceof HTMLTextAreaElement ||
        target instanceof HTMLSelectElement ||
        (target instanceof HTMLInputElement && target.type === "text")
    );
}
