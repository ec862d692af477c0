# The example app. Untested: this image has not been built. See example-app/README.md.
FROM node:20-slim AS build
ENV NEXT_TELEMETRY_DISABLED=1
WORKDIR /repository
COPY . .
RUN npm ci && npm run build -w example-app

FROM node:20-slim
ENV NODE_ENV=production HOSTNAME=0.0.0.0 PORT=3000
WORKDIR /app
COPY --from=build --chown=node /repository/example-app/.next/standalone ./
COPY --from=build --chown=node /repository/example-app/.next/static example-app/.next/static
COPY --from=build --chown=node /repository/example-app/public example-app/public
USER node
EXPOSE 3000
CMD ["node", "example-app/server.js"]
