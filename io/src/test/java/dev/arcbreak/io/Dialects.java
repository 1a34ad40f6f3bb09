package dev.arcbreak.io;

import java.util.stream.Stream;

/**
 * One graph as many programs write it: a to b, b to c and c to a. In those with details, the last
 * arc weighs 2 and is of the kind "dev", and a has the label "Ash" and costs 3.
 */
final class Dialects {
  private Dialects() {}

  static Stream<String> withDetails() {
    return quoted(
        "digraph { node [cost=3]; a [label=<<b>Ash</b>>]; node [cost=1]; a -> b -> c; edge [kind=dev]; c -> a [weight=2] }",
        "<graphml><key id='w' attr.name='weight'/><key id='k' for='edge' attr.name='kind'/><key id='y' for='node' yfiles.type='nodegraphics'/><key id='cost'><default>3</default></key><graph><node id='a'><data key='y'><Shape><Fill/><NodeLabel>Ash<Model/></NodeLabel></Shape></data></node><edge source='a' target='b'/><edge source='b' target='c'/><edge source='c' target='a'><data key='w'>2</data><data key='k'>dev</data></edge></graph></graphml>",
        "<gexf><graph defaultedgetype='directed'><attributes class='node'><attribute id='0' title='cost'><default>3</default></attribute></attributes><attributes class='edge'><attribute id='0' title='kind'/></attributes><nodes count='3'><node id='a' label='Ash'/><node id='b'><nodes><node id='c'/></nodes></node></nodes><edges><edge source='a' target='b'/><edge source='b' target='c'/><edge source='c' target='a' weight='2'><attvalues><attvalue for='0' value='dev'/></attvalues></edge></edges></graph></gexf>",
        "{'nodes':[{'id':'a','label':'Ash','cost':3},{'id':'b'},{'id':'c'}],'edges':[['a','b'],{'source':1,'target':2},['c','a',{'weight':2,'kind':'dev'}]]}",
        "{'elements':{'nodes':[{'data':{'id':'a','name':'Ash','cost':3}}],'edges':[{'data':{'source':'a','target':'b'}},{'data':{'source':'b','target':'c'}},{'data':{'source':'c','target':'a','weight':2,'kind':'dev'}}]}}",
        "[{'data':{'id':'a','label':'Ash','cost':3}},{'data':{'source':'a','target':'b'}},{'data':{'id':'b'}},{'data':{'source':'b','target':'c'}},{'data':{'source':'c','target':'a','weight':2,'kind':'dev'}}]",
        "{'options':{'directed':true,'multigraph':false,'compound':false},'nodes':[{'v':'a','value':{'label':'Ash','cost':3}}],'edges':[{'v':'a','w':'b'},{'v':'b','w':'c','value':1},{'v':'c','w':'a','value':{'weight':2,'kind':'dev'}}]}",
        "{'options':{'type':'mixed','multi':false},'nodes':[{'key':'a','attributes':{'label':'Ash','cost':3}}],'edges':[{'source':'a','target':'b'},{'source':'b','target':'c'},{'source':'c','target':'a','attributes':{'weight':2,'kind':'dev'}}]}",
        "{'id':'r','children':[{'id':'a','cost':3,'labels':[{'text':'Ash'}],'ports':[{'id':'p'}],'edges':[{'sources':['p'],'targets':['b']}]},{'id':'b','children':[{'id':'c'}]}],'edges':[{'source':'b','target':'c'},{'sources':['c'],'targets':['a'],'weight':2,'kind':'dev'}]}",
        "{'graph':{'nodes':{'a':{'label':'Ash','metadata':{'cost':3}}},'edges':[{'source':'a','target':'b'},{'source':'b','target':'c'},{'source':'c','target':'a','metadata':{'weight':2,'kind':'dev'}}]}}");
  }

  static Stream<String> writable() {
    return Stream.concat(
        withDetails(),
        quoted(
            "strict digraph { a -> b -> c; b -> c; c -> a }",
            "digraph 'x.jar' {\n // Path: x.jar\n 'a' -> 'b (x.jar)';\n 'b' -> 'c (JDK internal API (m))';\n 'c' -> 'a (not found)';\n}",
            "graph [ node [ id 1 label 'a' ] node [ id 2 label 'b' ] node [ id 3 label 'c' ] edge [ source 1 target 2 ] edge [ source 2 target 3 key 0 ] edge [ source 3 target 1 ] directed 1 ]",
            "---\ntitle: x --> y\n---\n%%{init: {}}%%\nflowchart LR\n a[A; x] -- to --> b{'}'} -.->|x| c:::k\n subgraph s\n  c e@==> a\n end\n e@{ animate: true }\n style b fill:#fff;\n linkStyle 1,2 stroke:blue\n",
            "# Page\n\n```mermaid\ngraph TD;a-->b;b-->c\nc-->a\n```\n\nx --> y\n",
            "stateDiagram-v2\n state 'A' as a\n a --> b : go\n note left of a\n  x --> y\n end note\n state b {\n }\n b --> c\n c --> a\n",
            "{'a':['b'],'b':['c'],'c':['a']}",
            "{'a':{'b':{}},'b':{'c':1},'c':{'a':{'weight':1}}}",
            "{'a':[['b',1]],'b':[{'to':'c'}],'c':['a']}",
            "{'links':[['a','b'],['b','c'],['c','a']],'edges':[['a','b'],['b','c'],['c','a']]}"));
  }

  static Stream<String> reports() {
    return quoted(
        "{'packages':[{'name':'x','id':'a'}],'resolve':{'nodes':[{'id':'a','deps':[{'pkg':'b'}]},{'id':'b','dependencies':['c']},{'id':'c','dependencies':['a']}]}}",
        "{'packages':[{'name':'x','id':'a','dependencies':[{'name':'y'}]},{'name':'y','id':'b','dependencies':[{'name':'z'}]},{'name':'z','id':'c','dependencies':[{'name':'x'}]}],'workspace_members':[],'resolve':null}",
        "[{'package':{'key':'a'},'dependencies':[{'key':'b'}]},{'package':{'key':'b'},'dependencies':[{'key':'c'}]},{'package':{'key':'c'},'dependencies':[{'key':'a'}]}]",
        "{'a':{'bacon':0,'imports':['b'],'imported_by':['c']},'b':{'imports':['c']},'c':{'imports':['a']}}",
        "{'graph':{'nodes':{'a':{}},'dependencies':{'a':[{'source':'a','target':'b'}],'b':[{'target':'c'}],'c':[{'target':'a'}]}}}",
        "{'components':[{'bom-ref':'a','components':[{'bom-ref':'b'}]}],'dependencies':[{'ref':'a','dependsOn':['b']},{'ref':'b','dependsOn':['c']},{'ref':'c','dependsOn':['a']}]}",
        "{'entries':['a'],'tree':{'a':[{'issuer':'a','id':'b'},{'issuer':'a','id':null}],'b':[{'issuer':'b','id':'c'}],'c':[{'issuer':'c','id':'a'}]}}",
        "{'services':{'a':{'depends_on':{'b':{}},'links':['b:x']},'b':{'network_mode':'service:c','pid':'host'},'c':{'volumes_from':['container:z','a:ro']}}}",
        "{'jobs':{'a':{'needs':'b'},'b':{'needs':['c'],'requires':['c']},'c':{'needs':[],'deps':['a']}}}",
        "[{'name':'a','deps':['b']},{'name':'b','deps':['c']},{'name':'c','deps':['a']}]",
        "{'nodes':[{'id':'a'},{'id':'b'},{'id':'c'}],'adjacency':[[{'id':'b'}],[{'id':'c'}],[{'id':'a'}]]}");
  }

  static Stream<String> all() {
    return Stream.concat(writable(), reports());
  }

  static Stream<String> quoted(String... texts) {
    return Stream.of(texts).map(text -> text.replace('\'', '"'));
  }
}
