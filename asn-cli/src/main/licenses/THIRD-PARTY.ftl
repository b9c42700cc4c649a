<#-- The build fills this in with every library that it bundles. -->
Libraries in asn.jar, and in the folder "schedules" beside it
=============================================================

All are unchanged. The folder "texts" has the licences in full, and the folder "notices" has the
licence and notice files that each library's own jar carries. The source of each library is on
Maven Central, under the coordinates below with the classifier "sources".

MPXJ is used under the GNU Lesser General Public License, version 2.1 or later. It is kept whole in
schedules/mpxj.jar, which you may replace with another build of it.

JMustache is copyright (c) 2010, Michael Bayne, under the three-clause BSD licence in "texts".

<#list dependencyMap as entry>
<#assign library = entry.getKey()/>
${library.groupId}:${library.artifactId}:${library.version}
    ${entry.getValue()?join(" or ")}
    ${library.url!"(no home page)"}
</#list>
