namespace Refine;

/// <summary>
/// Promises that generic code never makes up a value of this type parameter, so that callers' refinements flow through it.
/// The promise is checked.
/// </summary>
/// <remarks>Within one assembly this is inferred. Write it for callers in other assemblies.</remarks>
/// <example><code><![CDATA[
/// public static T Choose<[Parametric] T>(bool first, T a, T b) => first ? a : b;
/// ]]></code></example>
[AttributeUsage(AttributeTargets.GenericParameter)]
public sealed class ParametricAttribute : Attribute;
