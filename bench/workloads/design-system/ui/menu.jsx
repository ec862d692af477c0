import { DropdownMenu } from 'radix-ui';
import { cn } from '../cn.js';

export function Menu(props) {
  return <DropdownMenu.Root {...props} />;
}

export function MenuTrigger(props) {
  return <DropdownMenu.Trigger data-slot="menu-trigger" {...props} />;
}

export function MenuContent({ className, sideOffset = 4, ...props }) {
  return (
    <DropdownMenu.Portal>
      <DropdownMenu.Content
        data-slot="menu-content"
        sideOffset={sideOffset}
        className={cn('z-50 min-w-32 rounded-md border bg-white p-1 shadow-md', className)}
        {...props}
      />
    </DropdownMenu.Portal>
  );
}

export function MenuItem({ className, ...props }) {
  return (
    <DropdownMenu.Item
      data-slot="menu-item"
      className={cn('flex items-center gap-2 rounded px-2 py-1.5 text-sm focus:bg-gray-100', className)}
      {...props}
    />
  );
}

export function MenuSeparator({ className, ...props }) {
  return <DropdownMenu.Separator className={cn('my-1 h-px bg-gray-200', className)} {...props} />;
}
