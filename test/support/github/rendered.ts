import MarkdownIt from 'markdown-it';

export const markdown = new MarkdownIt({ html: true, linkify: true });

const OWN_HTML = /<\/?(details|summary|sub)>|<!-- rt-ready:[\w:]+ ([\w+/=]+ )?-->/g;

/** What a Markdown reader would act on: links and images, HTML that is not rt-ready's own, and text outside code. */
export function liveParts(text) {
  const tokens = markdown.parse(text, {}).flatMap((token) => token.children ?? token);
  const html = tokens.filter(({ type }) => type.startsWith('html')).map(({ content }) => content.replace(OWN_HTML, ''));
  return {
    links: tokens.flatMap((token) => token.attrGet('href') ?? token.attrGet('src') ?? []),
    html: html.filter((content) => content.includes('<')),
    text: [...tokens.filter(({ type }) => type === 'text').map(({ content }) => content), ...html].join('\n'),
  };
}
