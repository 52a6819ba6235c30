// What EXPRESS files do not say of each other. The facts come from buildingSMART International's
// change logs, its lists of deprecated entities, and the schemas themselves.
// Where a field lists several names, spaces separate them.
#pragma once

#include <string_view>

namespace ifcrev::schema::table {

// clang-format off

// One entity or type under two names. No schema has both.
struct Rename { std::string_view before, after; };
inline constexpr Rename kRenames[] = {
    {"IfcBuildingElement", "IfcBuiltElement"},
    {"IfcBuildingElementType", "IfcBuiltElementType"},
    {"IfcCosine", "IfcCosineSpiral"},
    {"IfcSine", "IfcSineSpiral"},
    {"IfcStructuralCurveTypeEnum", "IfcStructuralCurveMemberTypeEnum"},
    {"IfcStructuralSurfaceTypeEnum", "IfcStructuralSurfaceMemberTypeEnum"},
    {"IfcTransportElementTypeEnum", "IfcTransportElementFixedTypeEnum"},
};

// An attribute of some entities and their subtypes, or a literal of an enumeration.
struct MemberRename { std::string_view owners, before, after; };
inline constexpr MemberRename kAttributeRenames[] = {
    {"IfcActionRequest", "RequestID", "Identification"},
    {"IfcAlignmentSegment", "GeometricParameters", "DesignParameters"},
    {"IfcApproval", "ApprovalDateTime", "TimeOfApproval"},
    {"IfcApproval", "ApprovalLevel", "Level"},
    {"IfcApproval", "ApprovalQualifier", "Qualifier"},
    {"IfcApproval", "ApprovalStatus", "Status"},
    {"IfcApprovalRelationship", "RelatedApproval", "RelatedApprovals"},
    {"IfcAsset", "AssetID", "Identification"},
    {"IfcAsymmetricIShapeProfileDef", "FilletRadius", "BottomFlangeFilletRadius"},
    {"IfcAsymmetricIShapeProfileDef", "FlangeThickness", "BottomFlangeThickness"},
    {"IfcAsymmetricIShapeProfileDef", "OverallWidth", "BottomFlangeWidth"},
    {"IfcBoundaryEdgeCondition", "LinearStiffnessByLengthX", "TranslationalStiffnessByLengthX"},
    {"IfcBoundaryEdgeCondition", "LinearStiffnessByLengthY", "TranslationalStiffnessByLengthY"},
    {"IfcBoundaryEdgeCondition", "LinearStiffnessByLengthZ", "TranslationalStiffnessByLengthZ"},
    {"IfcBoundaryFaceCondition", "LinearStiffnessByAreaX", "TranslationalStiffnessByAreaX"},
    {"IfcBoundaryFaceCondition", "LinearStiffnessByAreaY", "TranslationalStiffnessByAreaY"},
    {"IfcBoundaryFaceCondition", "LinearStiffnessByAreaZ", "TranslationalStiffnessByAreaZ"},
    {"IfcBoundaryNodeCondition", "LinearStiffnessX", "TranslationalStiffnessX"},
    {"IfcBoundaryNodeCondition", "LinearStiffnessY", "TranslationalStiffnessY"},
    {"IfcBoundaryNodeCondition", "LinearStiffnessZ", "TranslationalStiffnessZ"},
    {"IfcBuildingElementProxy", "CompositionType", "PredefinedType"},
    {"IfcClassification", "Location", "Specification"},
    {"IfcConstructionResource", "ResourceIdentifier", "Identification"},
    {"IfcCostSchedule IfcProjectOrder", "ID", "Identification"},
    {"IfcCostValue", "CostType", "Category"},
    {"IfcCurveSegment", "StartPlacement", "Placement"},
    {"IfcCurveStyleFontAndScaling", "CurveFont", "CurveStyleFont"},
    {"IfcDocumentInformation", "DocumentId", "Identification"},
    {"IfcExternalReference", "ItemReference", "Identification"},
    {"IfcFillAreaStyle", "ModelorDraughting", "ModelOrDraughting"},
    {"IfcGeographicCRS", "Unit", "AngleUnit"},
    {"IfcImageTexture", "UrlReference", "URLReference"},
    {"IfcInventory", "InventoryType", "PredefinedType"},
    {"IfcMapConversionScaled", "ScaleX", "FactorX"},
    {"IfcMapConversionScaled", "ScaleY", "FactorY"},
    {"IfcMapConversionScaled", "ScaleZ", "FactorZ"},
    {"IfcExtendedMaterialProperties IfcMaterialProperties", "ExtendedProperties", "Properties"},
    {"IfcMaterialRelationship", "Expression", "MaterialExpression"},
    {"IfcOrganization IfcPerson", "Id", "Identification"},
    {"IfcPermit", "PermitID", "Identification"},
    {"IfcProcedure", "ProcedureID", "Identification"},
    {"IfcProcedure", "ProcedureType", "PredefinedType"},
    {"IfcProfileProperties", "ProfileName", "Name"},
    {"IfcProperty", "Description", "Specification"},
    {"IfcRamp IfcRoof IfcStair", "ShapeType", "PredefinedType"},
    {"IfcReinforcingBar", "BarRole", "PredefinedType"},
    {"IfcRelCoversSpaces", "RelatedSpace", "RelatingSpace"},
    {"IfcSpace", "InteriorOrExteriorSpace", "PredefinedType"},
    {"IfcStairFlight", "NumberOfRiser", "NumberOfRisers"},
    {"IfcStructuralCurveConnection", "Axis", "AxisDirection"},
    {"IfcStructuralLoadTemperature", "DeltaT_Constant", "DeltaTConstant"},
    {"IfcStructuralLoadTemperature", "DeltaT_Y", "DeltaTY"},
    {"IfcStructuralLoadTemperature", "DeltaT_Z", "DeltaTZ"},
    {"IfcTask", "TaskId", "Identification"},
    {"IfcTaskTimeRecurring", "Recurrance", "Recurrence"},
    {"IfcTendonType", "SheethDiameter", "SheathDiameter"},
    {"IfcThirdOrderPolynomialSpiral", "QubicTerm", "CubicTerm"},
    {"IfcTransportElement", "OperationType", "PredefinedType"},
    {"IfcWindowStyle IfcWindowType", "OperationType", "PartitioningType"},
    {"IfcWorkControl", "Identifier", "Identification"},
    {"IfcWorkPlan IfcWorkSchedule", "WorkControlType", "PredefinedType"},
    {"IfcWorkTime", "Finish", "FinishDate"},
    {"IfcWorkTime", "Start", "StartDate"},
};

// Literals that differ only in underscores need no row.
inline constexpr MemberRename kLiteralRenames[] = {
    {"IfcAlignmentCantSegmentTypeEnum IfcAlignmentHorizontalSegmentTypeEnum", "BIQUADRATICPARABOLA", "HELMERTCURVE"},
    {"IfcAudioVisualApplianceTypeEnum", "RAILWAY_COMMUNICATION_TERMINAL", "COMMUNICATIONTERMINAL"},
    {"IfcDoorTypeOperationEnum", "DOUBLE_PANEL_DOUBLE_SWING", "DOUBLE_DOOR_DOUBLE_SWING"},
    {"IfcDoorTypeOperationEnum", "DOUBLE_PANEL_FOLDING", "DOUBLE_DOOR_FOLDING"},
    {"IfcDoorTypeOperationEnum", "DOUBLE_PANEL_LIFTING_VERTICAL", "DOUBLE_DOOR_LIFTING_VERTICAL"},
    {"IfcDoorTypeOperationEnum", "DOUBLE_PANEL_SINGLE_SWING", "DOUBLE_DOOR_SINGLE_SWING"},
    {"IfcDoorTypeOperationEnum", "DOUBLE_PANEL_SINGLE_SWING_OPPOSITE_LEFT", "DOUBLE_DOOR_SINGLE_SWING_OPPOSITE_LEFT"},
    {"IfcDoorTypeOperationEnum", "DOUBLE_PANEL_SINGLE_SWING_OPPOSITE_RIGHT", "DOUBLE_DOOR_SINGLE_SWING_OPPOSITE_RIGHT"},
    {"IfcDoorTypeOperationEnum", "DOUBLE_PANEL_SLIDING", "DOUBLE_DOOR_SLIDING"},
    {"IfcDoorTypeOperationEnum", "REVOLVING_HORIZONTAL", "REVOLVING"},
    {"IfcMarinePartTypeEnum", "STORAGE", "STORAGEAREA"},
    {"IfcRailwayPartTypeEnum", "DILATATIONSUPERSTRUCTURE", "DILATIONTRACK"},
    {"IfcRailwayPartTypeEnum", "LINESIDESTRUCTURE", "LINESIDE"},
    {"IfcRailwayPartTypeEnum", "LINESIDESTRUCTUREPART", "LINESIDEPART"},
    {"IfcRailwayPartTypeEnum", "PLAINTRACKSUPERSTRUCTURE", "PLAINTRACK"},
    {"IfcRailwayPartTypeEnum", "PLAINTRACKSUPESTRUCTURE", "PLAINTRACK"},
    {"IfcRailwayPartTypeEnum", "PLAINTRACKSUPESTRUCTURE", "PLAINTRACKSUPERSTRUCTURE"},
    {"IfcRailwayPartTypeEnum", "TRACKSTRUCTURE", "TRACK"},
    {"IfcRailwayPartTypeEnum", "TRACKSTRUCTUREPART", "TRACKPART"},
    {"IfcRailwayPartTypeEnum", "TURNOUTSUPERSTRUCTURE", "TURNOUTTRACK"},
    {"IfcRoleEnum", "COMISSIONINGENGINEER", "COMMISSIONINGENGINEER"},
};

// Attributes whose content went elsewhere. A row holds for a schema that has the entity `given`.
struct Move { std::string_view owners, attributes, given, home; };
inline constexpr Move kMoves[] = {
    {"IfcAlignment", "Axis", "IfcAlignmentHorizontal", "a nested IfcAlignmentHorizontal and IfcAlignmentVertical, with the curve in Representation"},
    {"IfcAlignmentCant IfcAlignmentHorizontal IfcAlignmentVertical", "Segments", "IfcAlignmentSegment", "IfcAlignmentSegment objects, nested with IfcRelNests"},
    {"IfcAlignmentHorizontal", "StartDistAlong", "IfcReferent", "Pset_Stationing on an IfcReferent"},
    {"IfcKerb IfcKerbType", "Mountable", "IfcKerb", "Pset_KerbCommon"},
    {"IfcLinearPlacement", "Distance", "IfcAxis2PlacementLinear", "RelativePlacement.Location, an IfcPointByDistanceExpression"},
    {"IfcLinearPlacement", "Orientation", "IfcAxis2PlacementLinear", "RelativePlacement.Axis and RelativePlacement.RefDirection"},
    {"IfcLinearPlacement", "PlacementMeasuredAlong", "IfcAxis2PlacementLinear", "RelativePlacement.Location.BasisCurve"},
    {"IfcLinearPlacement", "RelativePlacement", "IfcDistanceExpression", "Distance and Orientation"},
    {"IfcMapConversion", "ScaleY ScaleZ", "IfcMapConversionScaled", "an IfcMapConversionScaled"},
    {"IfcReferent", "RestartDistance", "IfcReferent", "the Station in Pset_Stationing"},
    {"IfcSectionedSolidHorizontal", "FixedAxisVertical", "IfcAxis2PlacementLinear", "the Axis of each of its CrossSectionPositions"},
    {"IfcTransportElement", "CapacityByNumber CapacityByWeight", "IfcTransportElement", "Pset_TransportElementCommon"},
};

// What takes the place of entities that a schema lacks, makes abstract or deprecates. The first
// row of which that schema has a successor holds. Without one, a supertype stands in.
struct Successor { std::string_view entities, successors, advice; };
inline constexpr Successor kSuccessors[] = {
    {"IfcBeamStandardCase", "IfcBeam"},
    {"IfcColumnStandardCase", "IfcColumn"},
    {"IfcDoorStandardCase", "IfcDoor"},
    {"IfcMemberStandardCase", "IfcMember"},
    {"IfcOpeningStandardCase", "IfcOpeningElement"},
    {"IfcPlateStandardCase", "IfcPlate"},
    {"IfcSlabElementedCase IfcSlabStandardCase", "IfcSlab"},
    {"IfcWallElementedCase IfcWallStandardCase", "IfcWall"},
    {"IfcWindowStandardCase", "IfcWindow"},
    {"IfcDoorStyle", "IfcDoorType"},
    {"IfcDoorType", "IfcDoorStyle"},
    {"IfcWindowStyle", "IfcWindowType"},
    {"IfcWindowType", "IfcWindowStyle"},
    {"IfcPresentationStyleAssignment", "IfcSurfaceStyle IfcCurveStyle IfcFillAreaStyle IfcTextStyle", "Unwrap it: list its styles directly in IfcStyledItem.Styles."},

    // Facilities
    {"IfcBridgePart IfcFacilityPartCommon IfcMarinePart IfcRailwayPart IfcRoadPart", "IfcFacilityPart", "Where it has a PredefinedType, that names its enumeration: IFCBRIDGEPARTTYPEENUM(.DECK.)."},
    {"IfcFacilityPart", "IfcFacilityPartCommon IfcBridgePart IfcMarinePart IfcRailwayPart IfcRoadPart", "Choose by the facility that it is part of."},

    // Alignment and linear placement
    {"IfcAlignment2DHorizontal", "IfcAlignmentHorizontal", "It is now an object with a GlobalId, nested in the IfcAlignment with IfcRelNests."},
    {"IfcAlignment2DVertical", "IfcAlignmentVertical", "It is now an object with a GlobalId, nested in the IfcAlignment with IfcRelNests."},
    {"IfcAlignment2DCant", "IfcAlignmentCant", "It is now an object with a GlobalId, nested in the IfcAlignment with IfcRelNests."},
    {"IfcAlignment2DHorizontalSegment", "IfcAlignmentHorizontalSegment", "Make it the DesignParameters of an IfcAlignmentSegment."},
    {"IfcAlignment2DVerticalSegment IfcAlignment2DVerSegCircularArc IfcAlignment2DVerSegLine IfcAlignment2DVerSegParabolicArc IfcAlignment2DVerSegTransition", "IfcAlignmentVerticalSegment", "Its PredefinedType gives the kind of curve. Make it the DesignParameters of an IfcAlignmentSegment."},
    {"IfcAlignment2DCantSegment IfcAlignment2DCantSegLine IfcAlignment2DCantSegTransition", "IfcAlignmentCantSegment", "Make it the DesignParameters of an IfcAlignmentSegment."},
    {"IfcAlignment2DSegment", "IfcAlignmentParameterSegment"},
    {"IfcCurveSegment2D IfcCircularArcSegment2D IfcLineSegment2D IfcTransitionCurveSegment2D", "IfcAlignmentHorizontalSegment IfcCurveSegment", "The first holds the design parameters, the second the geometry."},
    {"IfcAlignmentCurve", "IfcGradientCurve IfcCompositeCurve", "The first is the 3D axis, the second its plan."},
    {"IfcLinearAxisWithInclination", "IfcSegmentedReferenceCurve"},
    {"IfcDistanceExpression", "IfcPointByDistanceExpression", "It names its own BasisCurve, and is the Location of an IfcAxis2PlacementLinear."},
    {"IfcOrientationExpression", "IfcAxis2PlacementLinear", "Its Axis is the vertical axis; its RefDirection runs along the curve."},
    {"IfcLinearPlacementWithInclination IfcLinearSpanPlacement", "IfcLinearPlacement"},
    {"IfcDirectrixDistanceSweptAreaSolid IfcInclinedReferenceSweptAreaSolid", "IfcDirectrixDerivedReferenceSweptAreaSolid IfcFixedReferenceSweptAreaSolid"},
    {"IfcBlossCurve", "IfcThirdOrderPolynomialSpiral"},
    {"IfcSeriesParameterCurve", "IfcPolynomialCurve"},
    {"IfcVienneseBend", "IfcSeventhOrderPolynomialSpiral"},
    {"IfcAlignmentHorizontal", "IfcAlignment2DHorizontal"},
    {"IfcAlignmentHorizontalSegment", "IfcAlignment2DHorizontalSegment"},
    {"IfcAlignmentVertical", "IfcAlignment2DVertical"},
    {"IfcAlignmentVerticalSegment", "IfcAlignment2DVerSegLine IfcAlignment2DVerSegCircularArc IfcAlignment2DVerSegParabolicArc"},
    {"IfcGradientCurve", "IfcAlignmentCurve"},
    {"IfcPointByDistanceExpression", "IfcDistanceExpression"},
    {"IfcAxis2PlacementLinear", "IfcDistanceExpression IfcOrientationExpression"},

    // Elements and systems
    {"IfcBuildingSystem", "IfcBuiltSystem"},
    {"IfcBuiltSystem", "IfcBuildingSystem"},
    {"IfcCivilElement", "IfcBuiltElement", "Prefer the subtype that says what it is, such as IfcCourse, IfcKerb or IfcPavement."},
    {"IfcCivilElementType", "IfcBuiltElementType", "Prefer the subtype that says what it is."},
    {"IfcElectricDistributionBoard IfcElectricDistributionPoint", "IfcDistributionBoard IfcElectricDistributionBoard"},
    {"IfcElectricDistributionBoardType", "IfcDistributionBoardType"},
    {"IfcDistributionBoard", "IfcElectricDistributionBoard IfcElectricDistributionPoint"},
    {"IfcDistributionBoardType", "IfcElectricDistributionBoardType"},
    {"IfcVibrationDamper IfcVibrationIsolator", "IfcImpactProtectionDevice"},
    {"IfcVibrationDamperType IfcVibrationIsolatorType", "IfcImpactProtectionDeviceType"},
    {"IfcSolidStratum IfcVoidStratum IfcWaterStratum", "IfcGeotechnicalStratum", "Set its PredefinedType to SOLID, VOID or WATER."},
    {"IfcPlant", "IfcGeographicElement", "Set its PredefinedType to VEGETATION."},
    {"IfcProxy IfcEquipmentElement", "IfcBuildingElementProxy", "Prefer the class that says what it is."},
    {"IfcElectricalElement", "IfcDistributionElement", "Prefer the subtype that says what it is."},
    {"IfcElectricalCircuit", "IfcDistributionCircuit"},
    {"IfcElectricHeaterType", "IfcSpaceHeaterType"},
    {"IfcGasTerminalType", "IfcBurnerType"},
    {"IfcChamferEdgeFeature IfcRoundedEdgeFeature", "IfcVoidingFeature"},
    {"IfcMove IfcOrderAction", "IfcTask"},
    {"IfcScheduleTimeControl", "IfcTaskTime", "It is now the TaskTime of its IfcTask."},
    {"IfcStructuralLinearActionVarying", "IfcStructuralCurveAction"},
    {"IfcStructuralPlanarActionVarying", "IfcStructuralSurfaceAction"},

    // Relationships
    {"IfcRelAssignsTasks IfcRelAssignsToProjectOrder IfcRelSchedulesCostItems", "IfcRelAssignsToControl"},
    {"IfcRelAssociatesProfileProperties", "IfcRelAssociatesMaterial", "Associate an IfcMaterialProfileSetUsage."},
    {"IfcRelConnectsPortToElement", "IfcRelNests"},
    {"IfcRelConnectsStructuralElement", "IfcRelAssignsToProduct"},
    {"IfcRelCoversBldgElements", "IfcRelAggregates"},
    {"IfcRelCoversSpaces", "IfcRelContainedInSpatialStructure"},
    {"IfcRelOccupiesSpaces", "IfcRelAssignsToActor"},
    {"IfcRelOverridesProperties", "IfcRelDefinesByProperties"},
    {"IfcRelServicesBuildings", "IfcRelReferencedInSpatialStructure"},

    // Properties and materials
    {"IfcDoorLiningProperties IfcDoorPanelProperties IfcElectricalBaseProperties IfcEnergyProperties IfcFluidFlowProperties IfcPermeableCoveringProperties IfcPostalAddress IfcServiceLifeFactor IfcSoundProperties IfcSpaceThermalLoadProperties IfcTelecomAddress IfcWindowLiningProperties IfcWindowPanelProperties", "IfcPropertySet", "Its attributes become properties."},
    {"IfcExtendedMaterialProperties IfcFuelProperties IfcGeneralMaterialProperties IfcHygroscopicMaterialProperties IfcMechanicalConcreteMaterialProperties IfcMechanicalMaterialProperties IfcMechanicalSteelMaterialProperties IfcOpticalMaterialProperties IfcProductsOfCombustionProperties IfcThermalMaterialProperties IfcWaterProperties", "IfcMaterialProperties", "Its values become named properties."},
    {"IfcMaterialProperties", "IfcExtendedMaterialProperties"},
    {"IfcGeneralProfileProperties IfcRibPlateProfileProperties IfcStructuralProfileProperties IfcStructuralSteelProfileProperties", "IfcProfileProperties", "Its values become named properties."},
    {"IfcMaterialList", "IfcMaterialConstituentSet"},
    {"IfcMaterialConstituentSet", "IfcMaterialList"},
    {"IfcMaterialClassificationRelationship", "IfcExternalReferenceRelationship"},
    {"IfcClassificationItem IfcClassificationNotation IfcClassificationNotationFacet", "IfcClassificationReference"},
    {"IfcCalendarDate IfcCoordinatedUniversalTimeOffset IfcDateAndTime IfcLocalTime", "", "Dates and times are now ISO 8601 text: IfcDate, IfcTime and IfcDateTime."},

    // Geometry and presentation
    {"Ifc2DCompositeCurve", "IfcCompositeCurve"},
    {"IfcBezierCurve", "IfcBSplineCurveWithKnots"},
    {"IfcRationalBezierCurve", "IfcRationalBSplineCurveWithKnots"},
    {"IfcCraneRailAShapeProfileDef IfcCraneRailFShapeProfileDef IfcTrapeziumProfileDef", "IfcArbitraryClosedProfileDef"},
    {"IfcAnnotationCurveOccurrence IfcAnnotationFillAreaOccurrence IfcAnnotationSurfaceOccurrence IfcAnnotationSymbolOccurrence IfcAnnotationTextOccurrence", "IfcStyledItem"},
    {"IfcFaceBasedSurfaceModel", "IfcPolygonalFaceSet IfcShellBasedSurfaceModel"},
    {"IfcTextLiteral", "IfcTextLiteralWithExtent"},
    {"IfcAdvancedBrep IfcPolygonalFaceSet IfcTriangulatedFaceSet", "IfcFacetedBrep IfcShellBasedSurfaceModel", "The first is for closed shapes, the second for open ones."},
    {"IfcIndexedPolygonalFace IfcIndexedPolygonalFaceWithVoids", "IfcFace"},
    {"IfcCartesianPointList2D IfcCartesianPointList3D", "IfcCartesianPoint"},
    {"IfcIndexedPolyCurve", "IfcPolyline IfcCompositeCurve"},
    {"IfcMapConversion IfcProjectedCRS", "IfcPropertySet", "By convention, these are ePSet_MapConversion and ePSet_ProjectedCRS on the project."},
};

// Deprecated in the releases from `first` to `last`, or to the newest if that is empty. With
// `attributes`, it is those that are deprecated, not the entities that declare them.
struct Deprecation { std::string_view first, last, names, attributes; };
inline constexpr Deprecation kDeprecations[] = {
    {"IFC2X3", "", "Ifc2DCompositeCurve IfcConnectionPortGeometry IfcElectricalElement IfcEquipmentElement"},
    {"IFC4", "", "IfcBeamStandardCase IfcColumnStandardCase IfcDoorStandardCase IfcDoorStyle IfcFaceBasedSurfaceModel IfcMaterialClassificationRelationship IfcMaterialList IfcMemberStandardCase IfcNullStyle IfcObjectTypeEnum IfcOpeningStandardCase IfcPlateStandardCase IfcPresentationStyleAssignment IfcPresentationStyleSelect IfcProxy IfcRelCoversSpaces IfcSlabElementedCase IfcSlabStandardCase IfcStyleAssignmentSelect IfcWallElementedCase IfcWallStandardCase IfcWindowStandardCase IfcWindowStyle"},
    {"IFC4", "", "IfcDoorLiningProperties IfcDoorPanelProperties IfcWindowLiningProperties IfcWindowPanelProperties", "ShapeAspectStyle"},
    {"IFC4", "", "IfcMechanicalFastener IfcMechanicalFastenerType", "NominalDiameter NominalLength"},
    {"IFC4", "", "IfcPile", "ConstructionType"},
    {"IFC4", "", "IfcReinforcingBar IfcReinforcingBarType", "BarLength BarSurface BendingParameters BendingShapeCode CrossSectionArea NominalDiameter"},
    {"IFC4", "", "IfcReinforcingElement", "SteelGrade"},
    {"IFC4", "", "IfcReinforcingMesh IfcReinforcingMeshType", "BendingParameters BendingShapeCode LongitudinalBarCrossSectionArea LongitudinalBarNominalDiameter LongitudinalBarSpacing MeshLength MeshWidth TransverseBarCrossSectionArea TransverseBarNominalDiameter TransverseBarSpacing"},
    {"IFC4", "", "IfcRelAssigns", "RelatedObjectsType"},
    {"IFC4", "", "IfcStairFlight", "NumberOfRisers NumberOfTreads RiserHeight TreadLength"},
    {"IFC4", "", "IfcTendon IfcTendonType", "AnchorageSlip CrossSectionArea FrictionCoefficient MinCurvatureRadius NominalDiameter PreStress SheathDiameter TensionForce"},
    {"IFC4X1", "", "IfcPermeableCoveringProperties", "ShapeAspectStyle"},
    {"IFC4X3_RC1", "", "IfcBuildingSystem IfcBuildingSystemTypeEnum IfcCivilElement IfcCivilElementType IfcElectricDistributionBoard IfcElectricDistributionBoardType IfcElectricDistributionBoardTypeEnum IfcRelServicesBuildings"},
    {"IFC4X3_RC1", "IFC4X3_RC4_LATER", "IfcBridgePart IfcBuildingElementProxy IfcBuildingElementProxyType IfcGeographicElementTypeEnum IfcVibrationDamper IfcVibrationDamperType IfcVibrationIsolator IfcVibrationIsolatorType"},
    {"IFC4X3_RC2", "", "IfcAlignment2DVerSegCircularArc IfcAlignment2DVerSegLine IfcAlignment2DVerSegParabolicArc IfcAlignmentCurve IfcAxisLateralInclination IfcCircularArcSegment2D IfcCurveSegment2D IfcDirectrixDistanceSweptAreaSolid IfcLinearAxisSelect IfcLinearAxisWithInclination IfcLinearPlacementWithInclination IfcLinearSpanPlacement IfcLineSegment2D IfcTransitionCurveSegment2D"},
    {"IFC4X3_RC2", "", "IfcLinearPlacement", "Distance PlacementMeasuredAlong"},
    {"IFC4X3", "", "IfcDoorLiningProperties IfcDoorPanelProperties IfcPermeableCoveringProperties IfcPostalAddress IfcRelConnectsPortToElement IfcRelCoversBldgElements IfcTelecomAddress IfcTextLiteral IfcTrapeziumProfileDef IfcWindowLiningProperties IfcWindowPanelProperties"},
};

// clang-format on

}  // namespace ifcrev::schema::table
