<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.headrace.io.formats">
    <format extension="csv" name="Table" reader="org.headrace.io.table.internal.network.TableFormat"
        writer="org.headrace.io.table.internal.network.TableFormat"/>
    <format extension="xlsx" name="Workbook" reader="org.headrace.io.table.internal.network.TableFormat"
        writer="org.headrace.io.table.internal.network.TableFormat"/>
  </extension>
</plugin>
