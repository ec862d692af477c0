'use client';
import { useRouter } from 'next/navigation';
import { useEffect } from 'react';

export function Hydrated() {
  const router = useRouter();
  useEffect(() => void (window.router = router), [router]);
  return null;
}
