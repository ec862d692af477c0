import { Index } from 'solid-js';

// Each tick brings new objects in the same order, which is what Index is for. For would rebuild every row.
export default function App(props) {
  return (
    <table>
      <tbody>
        <Index each={props.quotes}>
          {(quote) => (
            <tr>
              <td class="id">
                <span>{quote().id}</span>
              </td>
              <td>
                <div class="company">
                  <strong>{quote().symbol}</strong>
                  <small>{quote().name}</small>
                </div>
              </td>
              <td class="number">
                <span>{quote().price}</span>
              </td>
              <td class="number">
                <span class={quote().trend}>{quote().change}</span>
              </td>
              <td>
                <div class="track">
                  <div class="bar" style={{ width: quote().share }} />
                </div>
              </td>
              <td class="number">
                <span>{quote().volume}</span>
                <small>shares</small>
              </td>
              <td>
                <button onClick={() => props.onWatch(quote().id)}>Watch</button>
                <a href={quote().url}>Details</a>
              </td>
            </tr>
          )}
        </Index>
      </tbody>
    </table>
  );
}
