import { classNames } from './class-names.js';

export function Table({ className, ...props }) {
  return (
    <div className="scroller">
      <table data-slot="table" className={classNames('table', className)} {...props} />
    </div>
  );
}

export function Body({ className, ...props }) {
  return <tbody data-slot="body" className={classNames('body', className)} {...props} />;
}

export function Row({ className, selected, ...props }) {
  return <tr data-slot="row" className={classNames('row', selected && 'selected', className)} {...props} />;
}

export function Cell({ className, ...props }) {
  return <td data-slot="cell" className={classNames('cell', className)} {...props} />;
}
