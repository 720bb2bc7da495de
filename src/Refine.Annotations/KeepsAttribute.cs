namespace Refine;

[AttributeUsage(AttributeTargets.Parameter)]
public sealed class KeepsAttribute : Attribute;
