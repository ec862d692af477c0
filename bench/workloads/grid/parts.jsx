// Hidden, or laying out 100,000 cells would take most of the run.
export const spareCells = Array.from({ length: 100 }, (_, index) => <td key={index} hidden />);

export function Table({ children }) {
  return (
    <table>
      <tbody>{children}</tbody>
    </table>
  );
}
