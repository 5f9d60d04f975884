<?xml version="1.0"?>
<!DOCTYPE list [
  <!ELEMENT list ANY>
  <!ENTITY open "&#60;item/>">
]>
<list xmlns:a="urn:a">
  <!-- </list> -->
  <a:item test="a > b" other='"/>'
    last="{"><![CDATA[</a:item>]]></a:item >
  <item/><item
  />
  <br>it's "text" > {</br>
  <size.1></size.1>
</list>
