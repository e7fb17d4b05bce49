packages:
  - packages/*
onlyBuiltDependencies:
  - esbuild
# The root imports the packages, but cannot list them: npm, which installs it from git, refuses `workspace:`.
publicHoistPattern:
  - "@me/*"
