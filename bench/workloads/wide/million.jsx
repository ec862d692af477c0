import { block, For } from 'million/react';

const Quote = block(function Quote({ quote, onWatch }) {
  return (
    <tr>
      <td className="id">
        <span>{quote.id}</span>
      </td>
      <td>
        <div className="company">
          <strong>{quote.symbol}</strong>
          <small>{quote.name}</small>
        </div>
      </td>
      <td className="number">
        <span>{quote.price}</span>
      </td>
      <td className="number">
        <span className={quote.trend}>{quote.change}</span>
      </td>
      <td>
        <div className="track">
          <div className="bar" style={{ width: quote.share }} />
        </div>
      </td>
      <td className="number">
        <span>{quote.volume}</span>
        <small>shares</small>
      </td>
      <td>
        <button onClick={() => onWatch(quote.id)}>Watch</button>
        <a href={quote.url}>Details</a>
      </td>
    </tr>
  );
});

export default function App({ quotes, onWatch }) {
  return (
    <table>
      <For each={quotes} as="tbody">
        {(quote) => <Quote key={quote.id} quote={quote} onWatch={onWatch} />}
      </For>
    </table>
  );
}
