/** What `debug.setmemorycategory` gave each thread, or the thread that started it. */
export const memoryCategories = new WeakMap<thread, string>();
