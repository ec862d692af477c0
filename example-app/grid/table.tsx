import { block } from 'next-blocks';
import type { Quote } from './quotes';

interface RowProps {
  quote: Quote;
  watched: boolean;
  onWatch: (id: number) => void;
}

const Row = block(function Row({ quote, watched, onWatch }: RowProps) {
  return (
    <tr className={watched ? 'watched' : undefined}>
      <td>
        <button
          className="star"
          aria-label={`Watch ${quote.symbol}`}
          aria-pressed={watched}
          onClick={() => onWatch(quote.id)}
        >
          <span aria-hidden="true">{watched ? '★' : '☆'}</span>
        </button>
      </td>
      <th scope="row">
        <b>{quote.symbol}</b>
        <small>{quote.company}</small>
      </th>
      <td className="wide-only">
        <span className="tag">{quote.sector}</span>
      </td>
      <td className="number">
        <b>{quote.price}</b>
      </td>
      <td className="number">
        <span className={quote.rising ? 'rising' : 'falling'}>{quote.change}</span>
      </td>
      <td className="number wide-only">{quote.bid}</td>
      <td className="number wide-only">{quote.ask}</td>
      <td className="range wide-only">
        <small>{quote.low}</small>
        <span className="meter">
          <span style={{ width: quote.position }} />
        </span>
        <small>{quote.high}</small>
      </td>
    </tr>
  );
});

interface TableProps {
  quotes: Quote[];
  watched: ReadonlySet<number>;
  onWatch: (id: number) => void;
}

export const Table = block(function Table({ quotes, watched, onWatch }: TableProps) {
  return (
    <table className="quotes">
      <thead>
        <tr>
          <th scope="col" aria-label="Watch" />
          <th scope="col">Company</th>
          <th scope="col" className="wide-only">
            Sector
          </th>
          <th scope="col" className="number">
            Price
          </th>
          <th scope="col" className="number">
            Change
          </th>
          <th scope="col" className="number wide-only">
            Bid
          </th>
          <th scope="col" className="number wide-only">
            Ask
          </th>
          <th scope="col" className="range wide-only">
            Day range
          </th>
        </tr>
      </thead>
      <tbody>
        {quotes.map((quote) => (
          <Row key={quote.id} quote={quote} watched={watched.has(quote.id)} onWatch={onWatch} />
        ))}
      </tbody>
    </table>
  );
});
