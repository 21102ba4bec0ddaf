<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-retrofit-lca">
    <comment>Retrofit LCA project</comment>
    <sub-class-of type="application/json"/>
    <icon name="retrofit-lca"/>
    <glob pattern="*.rlca"/>
  </mime-type>
</mime-info>
