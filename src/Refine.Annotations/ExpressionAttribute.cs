namespace Refine;

[AttributeUsage(AttributeTargets.Parameter)]
public sealed class ExpressionAttribute : Attribute;
