import { mount, patch } from 'next-blocks/dom';
import { Store } from './store';
import { view } from './view';

const store = new Store(render);
const page = view(store);

function render() {
  patch(page, view(store));
}

mount(page, document.body);
addEventListener('hashchange', render);
