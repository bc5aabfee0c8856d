/** The words of HTTP that the service knows. */

export enum Method {
  Get = 'GET',
  Head = 'HEAD',
  Post = 'POST',
  Delete = 'DELETE'
}

export enum Status {
  Ok = 200,
  Created = 201,
  BadRequest = 400,
  NotFound = 404,
  MethodNotAllowed = 405,
  Conflict = 409,
  TooLarge = 413,
  InternalError = 500
}
