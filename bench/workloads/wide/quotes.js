import { labelFor } from '../labels.js';

/** From one tick to the next, five values change in every row. */
export const quotesAt = (tick) =>
  Array.from({ length: 1000 }, (_, index) => {
    const id = index + 1;
    const rising = (id + tick) % 2 === 0;
    return {
      id,
      symbol: `Q${id.toString(36).toUpperCase()}`,
      name: labelFor(id),
      url: `/quotes/${id}`,
      price: (20 + ((id * 37 + tick * 113) % 9000) / 100).toFixed(2),
      change: `${rising ? '+' : '-'}${(((id * 7 + tick * 31) % 500) / 100).toFixed(2)}%`,
      trend: rising ? 'up' : 'down',
      share: `${(id * 13 + tick * 17) % 100}%`,
      volume: 1000 + id * 11 + tick * 59,
    };
  });

const quoteHtml = (quote) =>
  `<tr><td class="id"><span>${quote.id}</span></td>` +
  `<td><div class="company"><strong>${quote.symbol}</strong><small>${quote.name}</small></div></td>` +
  `<td class="number"><span>${quote.price}</span></td>` +
  `<td class="number"><span class="${quote.trend}">${quote.change}</span></td>` +
  `<td><div class="track"><div class="bar" style="width:${quote.share}"></div></div></td>` +
  `<td class="number"><span>${quote.volume}</span><small>shares</small></td>` +
  `<td><button>Watch</button><a href="${quote.url}">Details</a></td></tr>`;

export const quotesHtml = (quotes) => `<table><tbody>${quotes.map(quoteHtml).join('')}</tbody></table>`;
