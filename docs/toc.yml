- name: Manual
  href: manual/
  homepage: index.md
- name: API
  href: api/
- name: 日本語
  href: ja.md
