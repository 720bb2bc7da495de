namespace Refine;

[AttributeUsage(AttributeTargets.GenericParameter)]
public sealed class ParametricAttribute : Attribute;
