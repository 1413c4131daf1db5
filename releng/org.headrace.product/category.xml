<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="org.headrace" label="Headrace"/>
  <feature id="org.headrace.feature">
    <category name="org.headrace"/>
  </feature>
</site>
