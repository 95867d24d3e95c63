- { name: Overview, href: ../index.md }
- { name: Install, href: ../install.md }
- name: Tutorials
  expanded: true
  items:
    - { name: A first settlement, href: ../tutorials/first-settlement.md }
    - { name: From a borehole log, href: ../tutorials/borehole-log.md }
    - { name: Why layering matters, href: ../tutorials/layering.md }
    - { name: Settlement over time, href: ../tutorials/time.md }
    - { name: A whole building, href: ../tutorials/building.md }
    - { name: A million cases, href: ../tutorials/million-cases.md }
    - { name: Your own kernel, href: ../tutorials/own-kernel.md }
    - { name: The raft, href: ../tutorials/raft.md }
- name: How to
  items:
    - { name: Read the verdict, href: ../checks.md }
    - { name: Give loads and choose a code, href: ../loads.md }
    - { name: Find the true bearing capacity, href: ../bearing.md }
    - { name: Write a report, href: ../report.md }
    - { name: Check and size a site, href: ../sites.md }
    - { name: Check an embankment, href: ../embankments.md }
    - { name: Follow and forecast settlement, href: ../time.md }
    - { name: Allow for uncertain ground, href: ../uncertainty.md }
    - { name: Run a table of cases, href: ../batch.md }
    - { name: Use finite elements, href: ../finite-elements.md }
    - { name: Embed in a service, href: ../service.md }
    - { name: Use in a script, href: ../script.md }
- name: Theory
  items:
    - { name: Hirai and Kamei, href: ../theory/hirai-kamei.md }
    - { name: Ishihara, href: ../theory/exact-solution.md }
    - { name: Imaizumi and Uchimura, href: ../theory/slip-line.md }
    - { name: "Ogata, Kurachi and Koseki", href: ../theory/ogata-kurachi-koseki.md }
    - { name: "Huang, Yamamoto and Takeuchi", href: ../theory/huang-yamamoto-takeuchi.md }
    - { name: Errors of the approximations, href: ../theory/approximations.md }
    - { name: Limit analysis, href: ../theory/limit-analysis.md }
    - { name: Errors of the bearing methods, href: ../theory/bearing-map.md }
    - { name: The finite-element method, href: ../theory/finite-elements.md }
- name: Reference
  items:
    - { name: Commands, href: ../tool.md }
    - { name: Case files, href: ../case-file.md }
    - { name: Borehole logs, href: ../borehole-logs.md }
    - { name: Tables of site data, href: ../tables.md }
    - { name: The library, href: ../library.md }
    - { name: Kernels and diagnostics, href: ../kernels.md }
    - { name: Warnings, href: ../warnings.md }
    - { name: Validation, href: ../validation.md }
    - { name: Performance, href: ../performance.md }
    - { name: Architecture, href: ../architecture.md }
