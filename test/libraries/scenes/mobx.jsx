// Observers subscribe to what they read while rendering, and plain components below them read the same objects.
import { observable, runInAction } from 'mobx';
import { Observer, observer } from 'mobx-react-lite';
import { useState } from 'react';
import { Badge, Button, Checkbox } from './support/controls.jsx';

const Task = observer(function Task({ task, onDone }) {
  return (
    <li>
      <Checkbox id={task.id} checked={task.done} onCheckedChange={(done) => onDone(task, done)} />
      <Title task={task} />
    </li>
  );
});

function Title({ task }) {
  return <Badge tone={task.done ? 'calm' : 'loud'}>{task.title}</Badge>;
}

export const Tasks = observer(function Tasks({ log, text }) {
  const [tasks] = useState(() => observable(['a', 'b'].map((id) => ({ id, title: id, done: false }))));
  function finish(task, done) {
    log(task.id);
    runInAction(() => (task.done = done));
  }
  return (
    <div>
      <Button id="add" onClick={() => runInAction(() => tasks.unshift({ id: 'c', title: text, done: false }))} />
      <Button id="rename" onClick={() => runInAction(() => (tasks[0].title += '!'))} />
      <Observer>{() => <Badge>{tasks.filter((task) => task.done).length} done</Badge>}</Observer>
      <ul>
        {tasks.map((task) => (
          <Task key={task.id} task={task} onDone={finish} />
        ))}
      </ul>
    </div>
  );
});
Tasks.steps = ['click #b', 'click #rename', 'click #add', 'click #c', 'click #rename'];
