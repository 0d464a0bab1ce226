<?xml version="1.0" encoding="UTF-8"?>
<testsuites>
  <testsuite name="example 1.2" tests="5" failures="2" errors="0" skipped="2">
    <properties><property name="termgfx.formatVersion" value="1"/></properties>
    <testcase classname="kitty.reply" name="kitty.reply.put"/>
    <testcase classname="kitty.reply" name="kitty.reply.error">
      <failure message="expected one reply, found \e_G&lt;b&gt;&amp;&quot;\e\">A sentence.
expected one reply, found \e_G&lt;b&gt;&amp;&quot;\e\
source: A specification, https://example.org/#section
reproduce: printf '\033c'</failure>
    </testcase>
    <testcase classname="kitty.delete" name="kitty.delete.cell">
      <skipped message="known failure: Counts from 0; see bug #12."/>
    </testcase>
    <testcase classname="sixel.color" name="sixel.color.rgb">
      <failure message="passes, but the baseline lists it: Rounds down.">A sentence.
passes, but the baseline lists it: Rounds down.
source: A specification, https://example.org/#section</failure>
    </testcase>
    <testcase classname="iterm2.file" name="iterm2.file.inline">
      <skipped message="no screenshots"/>
    </testcase>
  </testsuite>
</testsuites>
