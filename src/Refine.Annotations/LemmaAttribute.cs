namespace Refine;

[AttributeUsage(AttributeTargets.Method)]
public sealed class LemmaAttribute : Attribute;
