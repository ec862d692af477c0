// The language is global and mutable, and some components read it without subscribing.
import { createInstance } from 'i18next';
import { I18nextProvider, Trans, useTranslation } from 'react-i18next';
import { Badge, Button } from './support/controls.jsx';

const i18n = createInstance();
i18n.init({
  lng: 'en',
  initAsync: false,
  resources: {
    en: { translation: { save: 'Save', hello: 'Hello <0>{{name}}</0>' } },
    de: { translation: { save: 'Speichern', hello: 'Hallo <0>{{name}}</0>' } },
  },
});

function Subscribed() {
  const { t } = useTranslation();
  return <Badge>{t('save')}</Badge>;
}

function Unsubscribed({ word }) {
  return <Badge>{i18n.t(word)}</Badge>;
}

export function Languages({ log, text }) {
  const { t } = useTranslation(undefined, { i18n });
  return (
    <I18nextProvider i18n={i18n}>
      <div>
        {['de', 'en'].map((language) => (
          <Button key={language} id={language} onClick={() => i18n.changeLanguage(language, () => log(language))}>
            {t('save')}
          </Button>
        ))}
        <Subscribed />
        <Unsubscribed word="save" />
        <Trans i18nKey="hello" values={{ name: text }} components={[<Badge key="name" tone="loud" />]} />
      </div>
    </I18nextProvider>
  );
}
Languages.steps = ['click #de', 'click #en'];
