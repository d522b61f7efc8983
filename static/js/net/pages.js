// Where the pages are. moatviz may be served under any path, such as /courses/moats/, so no URL may start with "/".
// Lessons and rooms still name a page by its path from moatviz's own root, such as "/compare", and these functions
// translate. All pages lie in one folder, so a relative URL means the same on each.

/** The page on show, as a path from moatviz's root. */
export const currentPage = () => document.body.dataset.page ?? "/";

/** The real address of a page or file. @param {string} path From moatviz's root, such as "/lessons/2-moats.json". */
export const urlOf = (path) => new URL(`.${path}`, location.href);

export const socketUrl = () => urlOf("/ws").href.replace(/^http/, "ws");
