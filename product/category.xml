<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.chalut.feature">
    <category name="chalut"/>
  </feature>
  <category-def name="chalut" label="Chalut"/>
</site>
