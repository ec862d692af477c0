import { BellIcon } from '@heroicons/react/24/outline';
import { Heart } from '@phosphor-icons/react/dist/csr/Heart';
import { Moon } from '@phosphor-icons/react/dist/ssr/Moon';
import { CheckIcon } from '@radix-ui/react-icons';
import { RiAddLine } from '@remixicon/react';
import { IconHome } from '@tabler/icons-react';
import { Star } from 'lucide-react';
import { GoAlert } from 'react-icons/go';

export function Icons({ log, text }) {
  return (
    <p>
      <Star className={text} onClick={log} />
      <BellIcon className={text} onClick={log} />
      <CheckIcon className={text} onClick={log} />
      <IconHome className={text} onClick={log} />
      <RiAddLine className={text} onClick={log} />
      <GoAlert className={text} onClick={log} />
      <Heart alt={text} onClick={log} />
      <Moon weight={text === 'two' ? 'fill' : 'thin'} onClick={log} />
    </p>
  );
}
Icons.steps = ['click svg'];
