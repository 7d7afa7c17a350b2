function isDarkColor(color: string): boolean | undefined {
  const channels = /^#?(..)(..)(..)$/.exec(color)?.slice(1);
  if (!channels) return undefined;
  return channels.reduce((sum, channel) => sum + parseInt(channel, 16), 0) / 3 < 128;
}

/** Goes by the background, since older builds lack `isDarkTheme`. */
export function isOfficeDark(): boolean | undefined {
  try {
    return isDarkColor(Office.context.officeTheme.bodyBackgroundColor);
  } catch {
    // Where Excel reports no theme, office.js gives undefined or throws.
    return undefined;
  }
}
