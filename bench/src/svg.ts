const WIDTH = 900;
export const COLOURS = { blue: '#2a78b5', orange: '#d9730d', ink: '#1f2328', grid: '#d8dee4' };

const escapeXml = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

export const label = (x: number, y: number, anchor: 'start' | 'middle' | 'end', text: string): string =>
  `<text x="${x}" y="${y}" text-anchor="${anchor}">${escapeXml(text.replaceAll('`', ''))}</text>`;

export function svg(title: string, caption: string, height: number, elements: string[]): string {
  const style = `font-family="sans-serif" font-size="13" fill="${COLOURS.ink}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" role="img" ${style}>`,
    `<title>${title}</title>`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    label(16, 22, 'start', caption),
    ...elements,
    '</svg>\n',
  ].join('\n');
}
