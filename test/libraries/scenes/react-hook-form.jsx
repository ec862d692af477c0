// The form keeps its values in mutable objects, and learns what to watch from what a render reads.
import { Controller, FormProvider, useFieldArray, useForm, useFormContext } from 'react-hook-form';
import { Badge, Button, Checkbox } from './support/controls.jsx';

function Problem({ name }) {
  const { formState } = useFormContext();
  return <Badge tone="loud">{formState.errors[name]?.message}</Badge>;
}

function Status({ form }) {
  return <Badge tone="calm">{`${form.watch('name')} ${form.formState.isDirty}`}</Badge>;
}

export function Profile({ log, text }) {
  const form = useForm({ defaultValues: { name: '', agreed: false, tags: [{ label: 'first' }] } });
  const { fields, append, remove } = useFieldArray({ control: form.control, name: 'tags' });
  return (
    <FormProvider {...form}>
      <form onSubmit={form.handleSubmit((values) => log(JSON.stringify(values)))}>
        <input id="name" {...form.register('name', { required: 'A name is needed.' })} />
        <Problem name="name" />
        <Status form={form} />
        <Controller
          name="agreed"
          render={({ field }) => (
            <label>
              <Checkbox id="agreed" checked={field.value} onCheckedChange={field.onChange} />
              <Badge>{text}</Badge>
            </label>
          )}
        />
        {fields.map((field, index) => (
          <p key={field.id}>
            <input {...form.register(`tags.${index}.label`)} />
            <Button className="remove" onClick={() => remove(index)} />
          </p>
        ))}
        <Button id="add" onClick={() => append({ label: text })} />
        <Button id="clear" onClick={() => form.reset()} />
        <Button id="save" type="submit" />
      </form>
    </FormProvider>
  );
}
Profile.standsAlone = true;
Profile.steps = [
  'click #save',
  'type #name',
  'click #agreed',
  'click #add',
  'click .remove',
  'click #save',
  'click #clear',
  'type #name',
  'click #save',
];
