/** The explorer pauses physics for a game whose scripts cannot tell, since it is most of the cost. */
export const physics = { isPaused: false };
