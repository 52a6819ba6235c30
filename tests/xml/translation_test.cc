#include <gtest/gtest.h>

#include <string>
#include <vector>

#include "base/status.h"
#include "base/strings.h"
#include "xml/xml_reader.h"

namespace ifcrev::xml {
namespace {

struct Translation {
  std::string step;
  std::vector<std::string> warnings;

  // The lines of the DATA section.
  std::string data() const {
    const std::size_t start = step.find("DATA;\n") + 6;
    return step.substr(start, step.rfind("ENDSEC;") - start);
  }
};

Translation TranslateDocument(std::string_view document, std::size_t block = 1 << 16) {
  Translation translation;
  const auto supply = [&](memory::BlockSink sink) {
    for (std::size_t at = 0; at < document.size(); at += block) {
      IFCREV_RETURN_IF_ERROR(sink(document.substr(at, block)));
    }
    return absl::OkStatus();
  };
  const absl::StatusOr<memory::Bytes> step =
      TranslateToStep("a.xml", supply, {}, translation.warnings);
  EXPECT_TRUE(step.ok()) << step.status();
  if (step.ok()) translation.step = step->view();
  return translation;
}

Translation Translate(std::string_view body, std::string_view schema = "IFC4") {
  return TranslateDocument(Cat("<ifcXML xmlns='ifc/", schema, "/final'>", body, "</ifcXML>"));
}

using Warnings = std::vector<std::string>;

TEST(Translation, KeepsTheHeader) {
  EXPECT_EQ(Translate("<header><name> a'b </name><author>One</author><author>Two</author>"
                      "<time_stamp>2024</time_stamp><documentation>View</documentation></header>")
                .step,
            "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION(('View'),'2;1');\n"
            "FILE_NAME('a''b','2024',('One','Two'),(''),'','','');\nFILE_SCHEMA(('IFC4'));\n"
            "ENDSEC;\nDATA;\nENDSEC;\nEND-ISO-10303-21;\n");
}

TEST(Translation, FindsTheSchema) {
  for (const auto& [document, schema] : std::vector<std::pair<std::string, std::string>>{
           {"<ifcXML xmlns='x/ifcXML/IFC4/Add2'/>", "IFC4"},
           {"<ifcXML xmlns='x/IFC/RELEASE/IFC4/3/ADD2'/>", "IFC4X3_ADD2"},
           {"<ifcXML xmlns='x/IFC4x3/final' xsi:schemaLocation='x IFC4x3_RC2.xsd'/>", "IFC4X3_RC2"},
           {"<IfcProject xmlns:ifc='x/ifc/IFC4x2/final'/>", "IFC4X2"},
           {"<iso_10303_28 xmlns='x/IFC2x2/FINAL'><express schema_name='IFC2X3'/></iso_10303_28>",
            "IFC2X3"}}) {
    EXPECT_NE(TranslateDocument(document).step.find("(('" + schema + "'))"), std::string::npos)
        << document;
  }
  EXPECT_EQ(TranslateDocument("<iso_10303_28/>").warnings,
            Warnings{"a.xml: no namespace names the schema, so the file was read as IFC2X3"});
}

TEST(Translation, SpellsNumbersAsStepDoes) {
  const Translation translation =
      Translate("<IfcDirection id='i1' DirectionRatios='+1 -.5 1e3 2,5 -INF NaN 1x'/>");
  EXPECT_EQ(translation.data(),
            "#1=IFCDIRECTION((1.,-0.5,1.E3,2.5,-INF,NAN,#8642097530000000000));\n"
            "#8642097530000000000=UNREADABLE_VALUE('1x');");
  EXPECT_EQ(
      translation.warnings,
      (Warnings{"a.xml:1: the value \"1x\" is unreadable and cannot be compared; correct it, or "
                "export the model again",
                "a.xml: 1 number with a decimal comma, read as a point (first: 2,5 on line 1)"}));
}

TEST(Translation, WritesBinaries) {
  EXPECT_EQ(Translate("<IfcPixelTexture id='i1' Pixel='ff00 0A'/>").data(),
            "#1=IFCPIXELTEXTURE($,$,$,$,$,$,$,$,(\"0FF00\",\"00A\"));\n");
}

TEST(Translation, RestoresTheRowsOfAFlattenedList) {
  const auto weights = [](std::string_view attributes, std::string_view element) {
    const std::string data = Translate(Cat("<IfcRationalBSplineSurfaceWithKnots ", attributes, ">",
                                           element, "</IfcRationalBSplineSurfaceWithKnots>"))
                                 .data();
    return data.substr(data.find("(("));
  };
  constexpr std::string_view kFlat = "<WeightsData>1 2 3 4</WeightsData>";
  constexpr std::string_view kSquare = "((1.,2.),(3.,4.)));\n";
  EXPECT_EQ(weights("VDegree='1' VMultiplicities='2 2'", kFlat), kSquare);
  EXPECT_EQ(weights("", "<WeightsData arraySize='2 2'>1 2 3 4</WeightsData>"), kSquare);
  EXPECT_EQ(weights("",
                    "<WeightsData><IfcReal pos='1 0'>3</IfcReal><IfcReal pos='0 0'>1</IfcReal>"
                    "<IfcReal pos='0 1'>2</IfcReal><IfcReal pos='1 1'>4</IfcReal></WeightsData>"),
            kSquare);
  EXPECT_EQ(weights("", kFlat), "((1.,2.,3.,4.)));\n");
  EXPECT_EQ(Translate("<IfcStructuralLoadConfiguration id='i1'><Locations>0 5</Locations>"
                      "<Values><IfcStructuralLoadSingleForce ref='i2'/>"
                      "<IfcStructuralLoadSingleForce ref='i3'/></Values>"
                      "</IfcStructuralLoadConfiguration>")
                .data(),
            "#1=IFCSTRUCTURALLOADCONFIGURATION($,(#2,#3),((0.),(5.)));\n");
}

TEST(Translation, AddsAnInverseOnlyWhereItIsMissing) {
  const Translation translation = Translate(
      "<IfcRelAggregates id='i1'><RelatingObject ref='i2'/>"
      "<RelatedObjects><IfcActor ref='i3'/></RelatedObjects></IfcRelAggregates>"
      "<IfcGroup id='i3'><Decomposes ref='i1'/></IfcGroup>"
      "<IfcGroup id='i4'><Decomposes ref='i1'/><IsDecomposedBy ref='i1'/></IfcGroup>");
  EXPECT_EQ(translation.data(),
            "#3=IFCGROUP($,$,$,$,$);\n#4=IFCGROUP($,$,$,$,$);\n"
            "#1=IFCRELAGGREGATES($,$,$,$,#2,(#3,#4));\n");
  EXPECT_EQ(translation.warnings, Warnings{"a.xml: 1 inverse attribute that the other end cannot "
                                           "hold, left out (first: IsDecomposedBy of #4)"});
}

TEST(Translation, TakesAnAttributeOfAnotherReleaseInItsLayout) {
  EXPECT_EQ(Translate("<IfcMaterial id='i1' Name='Oak' Category='Wood'/>", "IFC2X3").data(),
            "#1=IFCMATERIAL('Oak',$,'Wood');\n");
}

TEST(Translation, KeepsWhatNoSchemaHasUnderItsName) {
  EXPECT_EQ(Translate("<IfcVertex id='i1' Sheen='high'><Grain>fine</Grain></IfcVertex>").data(),
            "#1=IFCVERTEX(('Grain','fine','Sheen','high'));\n");
  EXPECT_EQ(Translate("<IfcHedge id='i1' GlobalId='x' Height='2'/>").data(),
            "#1=IFCHEDGE('x',$,$,$,('Height','2'));\n");
}

TEST(Translation, DoesNotDependOnTheSizeOfBlocks) {
  const std::string document =
      "<ifcXML xmlns='IFC4'><IfcMaterial id='a' Category='&#228;'><Name>Bü&amp;che</Name>"
      "</IfcMaterial></ifcXML>";
  for (std::size_t block = 1; block < 40; ++block) {
    EXPECT_EQ(TranslateDocument(document, block).data(),
              "#1000000000=IFCMATERIAL('Bü&che',$,'ä');\n");
  }
}

}  // namespace
}  // namespace ifcrev::xml
