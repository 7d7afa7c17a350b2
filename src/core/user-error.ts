/** The work could not run. The message is Spanish, names the cause and the fix, and is shown as is. */
export class UserError extends Error {}
