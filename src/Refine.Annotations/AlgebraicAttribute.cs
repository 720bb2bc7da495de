namespace Refine;

[AttributeUsage(AttributeTargets.Class)]
public sealed class AlgebraicAttribute : Attribute;
